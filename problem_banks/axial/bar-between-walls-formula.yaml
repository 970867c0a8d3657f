id: axial.bar-between-walls-formula
kind: formula
title: Reactions of a bar fixed at both ends
subtopic: indeterminate-bars
level: 2
minutes: 8
symbols:
  P: [20, 100, kN]
  a: [0.3, 1, m]
  b: [0.3, 1, m]
  A: [400, 1600, mm^2]
  E: [70, 210, GPa]
statement: >-
  A uniform bar of area {A} and Young's modulus {E} is fixed to rigid walls at both ends. An axial force {P} acts to the
  right at a point {a} from the left wall and {b} from the right wall.
figure:
  bar: {segments: [{length: a}, {length: b}], walls: both, loads: [{at: a, force: P}]}
derivation:
  - from: hooke
    say: The left part carries a tension equal to its wall's reaction {R}, and stretches by
    is: delta_1 = R * a / (A * E)
  - from: equilibrium
    say: The right part carries the rest of the load in compression, and shortens by
    is: delta_2 = (P - R) * b / (A * E)
  - from: compatibility
    say: The walls do not move, so these are equal
    solve: delta_1 = delta_2
    gives: R = P * b / (a + b)
    marks: 2
  - say: The load moves by the stretch of the left part
    is: u = delta_1 = P * a * b / (A * E * (a + b))
ask:
  R: {prompt: the size of the reaction at the left wall, unit: N, magnitude: true}
  u: {prompt: the movement of the loaded point, unit: m, positive: right}
agrees_with:
  - template: axial.bar-between-walls
    pin: {A_1: 1000 mm^2, A_2: 1000 mm^2, E_1: 200 GPa, E_2: 200 GPa}
    symbols: {P: P, a: L_1, b: L_2, A: A_1, E: E_1}
    results: {R: R_A, u: delta}
