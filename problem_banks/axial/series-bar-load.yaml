id: axial.series-bar-load
title: Load that shortens a two-material bar by a given amount
level: 2
minutes: 8
us_edition: true
draw:
  first: {table: steels}
  second: {table: metals, where: second.E < 125 GPa}
  E_1: first.E
  E_2: second.E
  a_1: {range: [40, 60], step: 5, unit: mm}
  a_2: {range: [70, 110], step: 10, unit: mm}
  L_1: {range: [200, 400], step: 25, unit: mm}
  L_2: {range: [250, 450], step: 25, unit: mm}
  delta: {range: [0.1, 0.4], step: 0.02, unit: mm}
let:
  P_swapped: delta / (L_1 / (A_1 * E_2) + L_2 / (A_2 * E_1))
require:
  - P / a_1**2 < 180 MPa and P / a_2**2 < 100 MPa
  - abs(P_swapped / P - pi / 4) > 0.02  # Two slips would otherwise give the same force.
statement: >
  {first.name | A} bar, {a_1} square and {L_1} long, stands centrally on {second.name | a} bar, {a_2} square and {L_2}
  long. An axial force $P$ presses on their outer ends, and together they shorten by {delta}. Take {E_1=} for the upper
  bar and {E_2=} for the lower, and assume that neither buckles.
figure:
  bar:
    direction: down
    segments:
      - {length: L_1, width: [a_1, "{a_1} square"], note: "{first.name | cap}"}
      - {length: L_2, width: [a_2, "{a_2} square"], note: "{second.name | cap}"}
    push: [1, $P$]
steps:
  free_body:
    say: >-
      Cut either bar. The thrust $N$ on the cut balances the whole force $P$
    figure:
      bar:
        direction: down
        segments: [{length: L_1, width: a_1}, {length: L_2, width: a_2}]
        push: [1, $P$]
        cuts:
          - {at: L_1 / 2, keep: start, force: $N$, inward: true}
          - {at: L_1 + L_2 / 2, keep: start, force: $N$, inward: true}
  A_1: {say: Start with the square section of the upper bar, is: a_1**2, unit: mm^2}
  k_1: {say: Its stiffness is the force that shortens it by one unit, is: A_1 * E_1 / L_1, unit: kN/mm}
  A_2: {say: The lower bar has its own square section, is: a_2**2, unit: mm^2}
  k_2: {say: Find its stiffness in the same way, is: A_2 * E_2 / L_2, unit: kN/mm}
  P:
    say: Bars end to end carry the same force, and their shortenings add up
    from: delta = P / k_1 + P / k_2
    is: delta * k_1 * k_2 / (k_1 + k_2)
    unit: kN
ask:
  P: {prompt: the force $P$, marks: 4, magnitude: true}
slips:
  side-by-side:
    instead: {P: delta * (k_1 + k_2)}
    hint: Bars end to end each carry the whole force, and share the shortening between them.
  round-bars:
    instead: {A_1: pi * a_1**2 / 4, A_2: pi * a_2**2 / 4}
    hint: The sections are squares, so the sizes given are sides and not diameters.
  moduli-swapped: {instead: {E_1: E_2, E_2: E_1}, hint: Check which modulus belongs to which bar.}
examples:
  - given: {a_1: 5 cm, L_1: 30 cm, E_1: 2.1e5 N/mm^2, a_2: 10 cm, L_2: 38 cm, E_2: 7e4 N/mm^2, delta: 0.25 mm}
    expect: {P: 224.36 kN}
