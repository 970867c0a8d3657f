id: torsion.fixed-both-ends-formula
kind: formula
title: Reaction torque of a stepped shaft fixed at both ends
subtopic: indeterminate-shafts
level: 2
minutes: 8
symbols:
  T: [1, 5, kN*m]
  a: [0.4, 1.2, m]
  b: [0.4, 1.2, m]
  J_1: [60, 200, cm^4]
  J_2: [20, 55, cm^4]
  G: [26, 80, GPa]
statement: >-
  A round shaft ABC, of shear modulus {G}, is fixed at both ends and carries a torque {T} at B. AB has a length {a} and
  a polar second moment of area {J_1}. BC has a length {b} and a polar second moment of area {J_2}.
figure:
  bar:
    segments: [{length: a, diameter: 1.3}, {length: b, diameter: 1}]
    walls: both
    loads: [{at: a, torque: T}]
    names: [A, B, C]
derivation:
  - from: standard
    say: AB carries the reaction {T_A}, and twists by
    is: theta_1 = T_A * a / (G * J_1)
  - from: equilibrium
    say: BC carries the rest of the torque, and twists by
    is: theta_2 = (T - T_A) * b / (G * J_2)
  - from: compatibility
    say: Both twists are the rotation of B
    solve: theta_1 = theta_2
    gives: T_A = T * J_1 * b / (J_1 * b + J_2 * a)
    marks: 2
  - say: So B turns by
    is: phi = theta_1 = T * a * b / (G * (J_1 * b + J_2 * a))
ask:
  T_A: {prompt: the size of the reaction torque at A, unit: N*m, magnitude: true}
  phi: {prompt: the angle through which B turns, unit: rad, magnitude: true}
agrees_with:
  - template: torsion.fixed-both-ends
    symbols: {T: T, a: L_1, b: L_2, J_1: J_1, J_2: J_2, G: G}
    results: {T_A: T_A, phi: phi}
