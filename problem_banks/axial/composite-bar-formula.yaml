id: axial.composite-bar-formula
kind: formula
title: Load shared by two bars side by side
level: 1
minutes: 9
symbols:
  P: [5, 50, kN]
  A1: [2, 8, cm^2]
  A2: [5, 20, cm^2]
  E1: [180, 210, GPa]
  E2: [70, 120, GPa]
working:
  epsilon: ''
statement: >-
  Two bars of equal length are joined side by side at both ends, so that they stretch equally, and share an axial pull
  {P}. Bar 1 has area {A1} and Young's modulus {E1}; bar 2 has area {A2} and modulus {E2}.
figure:
  alt: Two bars side by side between rigid end plates, pulled by {P}.
  size: [260, 110]
  draw:
    - rect: {from: [0, 0.15], to: [6, 0.95], fill: light, label: 'Bar 1: {A1}, {E1}'}
    - rect: {from: [0, -0.95], to: [6, -0.15], fill: white, label: 'Bar 2: {A2}, {E2}'}
    - rect: {from: [-0.25, -1.3], to: [0, 1.3], fill: dark}
    - rect: {from: [6, -1.3], to: [6.25, 1.3], fill: dark}
    - force: {at: [6.25, 0], value: P, angle: 0}
    - force: {at: [-0.25, 0], value: P, angle: 180 deg}
derivation:
  - from: compatibility
    say: Equal lengths stretch equally, so the bars have one strain {epsilon}. By Hooke's law their stresses are
    is:
      - sigma_1 = E1 * epsilon
      - sigma_2 = E2 * epsilon
    marks: 1.5
  - from: equilibrium
    say: The loads in the two bars add up to the pull
    solve: sigma_1 * A1 + sigma_2 * A2 = P
    gives: epsilon = P / (A1 * E1 + A2 * E2)
    marks: 1.5
  - say: Put this strain into the stress in bar 1
    is: sigma_1 = P * E1 / (A1 * E1 + A2 * E2)
  - say: The load in bar 1 is its stress times its area
    is: P_1 = sigma_1 * A1 = P * A1 * E1 / (A1 * E1 + A2 * E2)
ask:
  sigma_1: {prompt: the stress in bar 1, unit: Pa, positive: tension}
  P_1: {prompt: the load in bar 1, unit: N, positive: tension}
agrees_with:
  - template: axial.composite-bar
    symbols: {P: abs(P), A1: pi * (D_1**2 - d_1**2) / 4, A2: pi * (D_2**2 - d_2**2) / 4, E1: E_1, E2: E_2}
    results: {sigma_1: abs(sigma_1), P_1: abs(P_1)}
