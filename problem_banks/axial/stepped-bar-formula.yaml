id: axial.stepped-bar-formula
kind: formula
title: Extension of a stepped bar
level: 1
minutes: 5
symbols:
  P: [5, 50, kN]
  E: [70, 210, GPa]
  L1: [0.4, 1, m]
  L2: [0.5, 1.2, m]
  L3: [0.3, 0.9, m]
  A1: [8, 14, cm^2]
  A2: [2, 5, cm^2]
  A3: [5, 8, cm^2]
statement: >-
  A bar of one material, with Young's modulus {E}, is made of three lengths {L1}, {L2} and {L3} whose cross-sectional
  areas are {A1}, {A2} and {A3}. It carries an axial pull {P}.
figure:
  bar: {segments: [{length: L1, area: A1}, {length: L2, area: A2}, {length: L3, area: A3}], pull: P}
derivation:
  - from: equilibrium
    say: Every section carries the whole pull, so the stresses are
    is:
      - sigma_1 = P / A1
      - sigma_2 = P / A2
      - sigma_3 = P / A3
  - from: hooke
    say: Each length stretches by its strain, stress over {E}, times its length
    is:
      - delta_1 = sigma_1 * L1 / E = P * L1 / (A1 * E)
      - delta_2 = sigma_2 * L2 / E = P * L2 / (A2 * E)
      - delta_3 = sigma_3 * L3 / E = P * L3 / (A3 * E)
  - from: compatibility
    say: The lengths are end to end, so their extensions add
    is: delta = delta_1 + delta_2 + delta_3 = P / E * (L1 / A1 + L2 / A2 + L3 / A3)
ask:
  delta: {prompt: the total extension, unit: m}
agrees_with:
  - template: axial.stepped-bar
    symbols: {P: P, E: E, L1: L_1, L2: L_2, L3: L_3, A1: pi * d_1**2 / 4, A2: pi * d_2**2 / 4, A3: pi * d_3**2 / 4}
    results: {delta: delta}
