id: axial.multi-load-bar
title: Uniform bar with axial loads along its length
level: 2
minutes: 12
us_edition: true
draw:
  material: {table: metals}
  E: material.E
  A: {range: [600, 1500], step: 100, unit: mm^2}
  L_AB: {range: [500, 1200], step: 100, unit: mm}
  L_BC: {range: [500, 1200], step: 100, unit: mm}
  L_CD: {range: [500, 1200], step: 100, unit: mm}
  P_B: {range: [10, 80], step: 5, unit: kN, signed: true}
  P_C: {range: [10, 60], step: 5, unit: kN, signed: true}
  P_D: {range: [10, 50], step: 5, unit: kN, signed: true}
require:
  - max(abs(N_AB), abs(N_BC), abs(N_CD)) < 130 MPa * A
  - N_AB != 0 and N_BC != 0 and abs(delta) * A * E > 8 kN * L_AB
statement: >
  A uniform {material.name} bar ABCD has a cross-sectional area of {A}, and is held at A. The length AB is {L_AB}, BC is
  {L_BC} and CD is {L_CD}. It carries axial forces of {abs(P_B)} to the {if P_B < 0}left{else}right{end} at B,
  {abs(P_C)} to the {if P_C < 0}left{else}right{end} at C and {abs(P_D)} to the {if P_D < 0}left{else}right{end} at D,
  and does not buckle. Take {E=}.
figure:
  bar:
    segments: [{length: L_AB}, {length: L_BC}, {length: L_CD}]
    walls: start
    loads: [{at: L_AB, force: P_B}, {at: L_AB + L_BC, force: P_C}, {at: L_AB + L_BC + L_CD, force: P_D}]
    names: [A, B, C, D]
steps:
  free_body:
    say: >-
      Cut each part and keep the piece on the right, with its axial force $N$ drawn as a tension
    figure:
      bar:
        segments: [{length: L_AB}, {length: L_BC}, {length: L_CD}]
        loads: [{at: L_AB, force: P_B}, {at: L_AB + L_BC, force: P_C}, {at: L_AB + L_BC + L_CD, force: P_D}]
        names: [A, B, C, D]
        cuts:
          - {at: L_AB + L_BC + 0.4 * L_CD, force: "$N_{CD}$"}
          - {at: L_AB + 0.4 * L_BC, force: "$N_{BC}$"}
          - {at: 0.4 * L_AB, force: "$N_{AB}$"}
  N_CD:
    say: "Start from the free end: the tension at a cut equals the loads beyond it, with rightward positive"
    is: P_D
    unit: kN
  N_BC: {say: A cut in BC has the load at C beyond it as well, is: N_CD + P_C, unit: kN}
  N_AB: {say: A cut in AB has the load at B beyond it too, is: N_BC + P_B, unit: kN}
  delta:
    say: Each part changes length by $NL/(AE)$, and a compressed part counts as negative
    is: (N_AB * L_AB + N_BC * L_BC + N_CD * L_CD) / (A * E)
    unit: mm
solution_figures:
  - draw:
      - bar:
          segments: [{length: [L_AB, null]}, {length: [L_BC, null]}, {length: [L_CD, null]}]
          loads:
            - {at: 0, force: -N_AB}
            - {at: L_AB, force: P_B}
            - {at: L_AB + L_BC, force: P_C}
            - {at: L_AB + L_BC + L_CD, force: P_D}
          names: [A, B, C, D]
      - diagram:
          title: "Axial force\n(tension +)"
          pieces: [{to: L_AB, value: N_AB}, {to: L_AB + L_BC, value: N_BC}, {to: L_AB + L_BC + L_CD, value: N_CD}]
ask:
  N_CD: {prompt: the axial force in CD, positive: tension}
  N_BC: {prompt: the axial force in BC, positive: tension}
  N_AB: {prompt: the axial force in AB, positive: tension}
  delta: {prompt: the change in overall length, marks: 3, positive: tension, convention: extension positive}
slips:
  all-stretch:
    when: min(N_AB, N_BC, N_CD) < 0
    instead: {delta: (abs(N_AB) * L_AB + abs(N_BC) * L_BC + abs(N_CD) * L_CD) / (A * E)}
    hint: A part in compression shortens, so its change in length is negative.
  loads-as-forces:
    instead: {N_AB: P_B, N_BC: P_C}
    hint: The force in a part balances all the loads on one side of it, and not only the nearest.
examples:
  - given: {A: 1000 mm^2, L_AB: 600 mm, L_BC: 1000 mm, L_CD: 1200 mm, P_B: 70 kN, P_C: -10 kN, P_D: -10 kN,
            E: 1.05e5 N/mm^2}
    expect: {N_AB: 50 kN, N_BC: -20 kN, N_CD: -10 kN, delta: -0.019048 mm}
  - given: {A: 31415.9 mm^2, L_AB: 200 mm, L_BC: 300 mm, L_CD: 400 mm, P_B: -60 kN, P_C: 40 kN, P_D: -80 kN, E: 200 GPa}
    expect: {N_AB: -100 kN, N_BC: -40 kN, N_CD: -80 kN, delta: -0.010186 mm}
