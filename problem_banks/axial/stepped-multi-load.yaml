id: axial.stepped-multi-load
title: Stepped bar with four loads, one unknown
level: 2
minutes: 12
us_edition: true
draw:
  material: {table: steels}
  E: material.E
  P_1: {range: [30, 90], step: 5, unit: kN}
  P_3: {range: [200, 450], step: 25, unit: kN}
  P_4: {range: [80, 160], step: 10, unit: kN}
  A_AB: {range: [500, 800], step: 50, unit: mm^2}
  A_BC: {range: [2000, 3000], step: 250, unit: mm^2}
  A_CD: {range: [1000, 1500], step: 50, unit: mm^2}
  L_AB: {range: [700, 1200], step: 100, unit: mm}
  L_BC: {range: [600, 1000], step: 100, unit: mm}
  L_CD: {range: [700, 1200], step: 100, unit: mm}
require: abs(delta) > 0.1 * max(delta_AB, abs(delta_BC), delta_CD)
statement: >
  The {material.name} bar ABCD is in equilibrium under four axial forces: {P_1} to the left at A, an unknown force $P_2$
  at B, {P_3} to the left at C and {P_4} to the right at D. The parts AB, BC and CD have areas of {A_AB}, {A_BC} and
  {A_CD}, and lengths of {L_AB}, {L_BC} and {L_CD}. Take {E=}.
figure:
  bar:
    segments: [{length: L_AB, area: A_AB}, {length: L_BC, area: A_BC}, {length: L_CD, area: A_CD}]
    loads:
      - {at: 0, force: -P_1}
      - {at: L_AB, force: [1, $P_2$]}
      - {at: L_AB + L_BC, force: -P_3}
      - {at: L_AB + L_BC + L_CD, force: P_4}
    names: [A, B, C, D]
steps:
  P_2:
    say: The forces to the right must balance those to the left
    from: P_2 + P_4 = P_1 + P_3
    is: P_1 + P_3 - P_4
    unit: kN
  free_body:
    say: >-
      Cut each part, with its axial force $N$ drawn as a tension
    figure:
      bar:
        segments: [{length: L_AB, area: A_AB}, {length: L_BC, area: A_BC}, {length: L_CD, area: A_CD}]
        loads: [{at: 0, force: -P_1}, {at: L_AB, force: P_2}, {at: L_AB + L_BC + L_CD, force: P_4}]
        names: [A, B, C, D]
        cuts:
          - {at: 0.6 * L_AB, keep: start, force: "$N_{AB}$"}
          - {at: L_AB + 0.8 * L_BC, keep: start, force: "$N_{BC}$"}
          - {at: L_AB + L_BC + 0.4 * L_CD, force: "$N_{CD}$"}
  N_BC: {say: "Cut BC and balance the part to the left of the cut, with tension positive", is: P_1 - P_2, unit: kN}
  delta_AB:
    say: A cut in AB has only $P_1$ to its left, so AB is stretched by that force
    is: P_1 * L_AB / (A_AB * E)
    unit: mm
  delta_BC:
    say: BC is in {if N_BC < 0}compression, so it shortens{else}tension, so it lengthens{end}
    is: N_BC * L_BC / (A_BC * E)
    unit: mm
  delta_CD:
    say: A cut in CD has only $P_4$ to its right, so CD is stretched by that force
    is: P_4 * L_CD / (A_CD * E)
    unit: mm
  delta: {say: The three changes add with their signs, is: delta_AB + delta_BC + delta_CD, unit: mm}
solution_figures:
  - draw:
      - bar:
          segments:
            - {length: [L_AB, null], area: [A_AB, null]}
            - {length: [L_BC, null], area: [A_BC, null]}
            - {length: [L_CD, null], area: [A_CD, null]}
          loads:
            - {at: 0, force: -P_1}
            - {at: L_AB, force: P_2}
            - {at: L_AB + L_BC, force: -P_3}
            - {at: L_AB + L_BC + L_CD, force: P_4}
          names: [A, B, C, D]
      - diagram:
          title: "Axial force\n(tension +)"
          pieces: [{to: L_AB, value: P_1}, {to: L_AB + L_BC, value: N_BC}, {to: L_AB + L_BC + L_CD, value: P_4}]
ask:
  P_2: {prompt: the force at B, marks: 2, positive: right}
  delta: {prompt: the change in overall length, marks: 5, positive: tension, convention: extension positive}
slips:
  all-stretch:
    instead: {N_BC: abs(N_BC)}
    hint: A part in compression shortens, so its change in length is negative.
  load-as-force:
    instead: {N_BC: -P_2}
    hint: The force in a part balances all the loads on one side of it, and not only the nearest.
  directions-ignored: {instead: {P_2: P_1 + P_3 + P_4}, hint: Forces to the left and to the right have opposite signs.}
examples:
  - given: {P_1: 45 kN, P_3: 450 kN, P_4: 130 kN, A_AB: 625 mm^2, A_BC: 2500 mm^2, A_CD: 1250 mm^2, L_AB: 120 cm,
            L_BC: 60 cm, L_CD: 90 cm, E: 2.1e5 N/mm^2}
    expect: {P_2: 365 kN, delta: 0.49143 mm}
