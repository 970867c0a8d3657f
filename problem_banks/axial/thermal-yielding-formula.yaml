id: axial.thermal-yielding-formula
kind: formula
title: Thermal stress when the supports yield
level: 1
minutes: 5
symbols:
  alpha: [1.2e-5, 2.4e-5, 1/K]
  T: [50, 100, K]
  E: [70, 210, GPa]
  L: [2, 4, m]
  s: [0.2, 1, mm]
statement: >-
  A rod of length {L}, Young's modulus {E} and coefficient of thermal expansion {alpha} just fits between two walls.
  When its temperature rises by {T} the walls move apart by {s} in all, which is less than the rod's free expansion.
figure:
  bar: {segments: {length: L, note: 'Warmed by {T}'}, walls: both}
derivation:
  - from: definition
    say: If it were free, the rod would lengthen by
    is: delta_T = alpha * T * L
  - from: compatibility
    say: It lengthens by only {s}. The rest is prevented, which is a compressive strain
    is: epsilon = (delta_T - s) / L
  - from: hooke
    say: The compressive stress that causes this strain is
    is: sigma = E * epsilon = E * (alpha * T * L - s) / L
ask:
  sigma: {prompt: the size of the compressive stress, unit: Pa, magnitude: true}
agrees_with:
  - template: axial.thermal-yielding-supports
    symbols: {alpha: alpha, T: T_1 - T_2, E: E, L: L, s: s}
    results: {sigma: sigma_yield}
