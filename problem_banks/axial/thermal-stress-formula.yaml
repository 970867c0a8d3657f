id: axial.thermal-stress-formula
kind: formula
title: Thermal stress in a rod between rigid walls
level: 1
minutes: 5
symbols:
  alpha: [1e-5, 2.4e-5, 1/K]
  T: [20, 100, K]
  E: [70, 210, GPa]
working:
  L: [1, 2, m]
statement: >-
  A rod with Young's modulus {E} and coefficient of thermal expansion {alpha} just fits between two rigid walls. Its
  temperature then rises by {T}.
figure:
  bar: {segments: {length: 1, note: 'Warmed by {T}'}, walls: both}
derivation:
  - from: definition
    say: If it were free, a rod of length {L} would lengthen by
    is: delta_T = alpha * T * L
  - from: compatibility
    say: The walls keep its length unchanged, so they squeeze it back by the whole of this
    is: epsilon = delta_T / L = alpha * T
  - from: hooke
    say: The compressive stress that causes this strain is
    is: sigma = E * epsilon = E * alpha * T
ask:
  epsilon: {prompt: the size of the strain that the walls prevent, magnitude: true}
  sigma: {prompt: the size of the compressive stress, unit: Pa, magnitude: true}
agrees_with:
  - template: axial.thermal-rod
    symbols: {alpha: alpha, T: T_2 - T_1, E: E}
    results: {epsilon: delta_free / L, sigma: -sigma}
