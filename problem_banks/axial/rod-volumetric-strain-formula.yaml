id: axial.rod-volumetric-strain-formula
kind: formula
title: Volumetric strain of a pulled rod
level: 1
minutes: 5
symbols:
  L: [0.5, 2, m]
  d: [20, 50, mm]
  dL: [1, 3, mm]
  dd: [0.002, 0.008, mm]
statement: >-
  A round rod of length {L} and diameter {d} is pulled. Its length grows by a small amount {dL} and its diameter
  shrinks by a small amount {dd}; both are positive numbers. Products of small quantities may be neglected.
figure:
  bar: {segments: {length: L, diameter: d}, pull: [1, null]}
derivation:
  - from: geometry
    say: The volume of the rod is
    is: V = pi * d**2 * L / 4
    marks: 0.5
  - say: To first order, with the length growing and the diameter shrinking, it changes by
    is: dV = partial(V, L) * dL - partial(V, d) * dd = pi * d**2 / 4 * dL - pi * d * L / 2 * dd
    marks: 1.5
  - from: definition
    say: The volumetric strain is the change in volume over the volume
    is: epsilon_v = dV / V = dL / L - 2 * dd / d
ask:
  epsilon_v: {prompt: the volumetric strain, convention: an increase positive}
agrees_with:
  - template: axial.tension-test
    symbols: {L: L, d: d, dL: delta_L, dd: delta_d}
    results: {epsilon_v: 4 * P / (3 * K * pi * d**2)}
