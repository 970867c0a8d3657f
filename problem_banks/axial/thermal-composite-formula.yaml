id: axial.thermal-composite-formula
kind: formula
title: Thermal force in two bars side by side
level: 2
minutes: 9
symbols:
  alpha1: [1e-5, 1.3e-5, 1/K]
  alpha2: [1.7e-5, 2.4e-5, 1/K]
  T: [20, 100, K]
  A1: [2, 8, cm^2]
  A2: [5, 20, cm^2]
  E1: [180, 210, GPa]
  E2: [70, 120, GPa]
statement: >-
  Two bars of equal length are joined side by side at both ends and carry no load. Bar 1 has area {A1}, Young's
  modulus {E1} and coefficient of thermal expansion {alpha1}; bar 2 has {A2}, {E2} and {alpha2}, which is greater than
  {alpha1}. The temperature of both rises by {T}, and they stay straight.
figure:
  alt: Two bars side by side between rigid end plates.
  size: [260, 110]
  draw:
    - rect: {from: [0, 0.15], to: [6, 0.95], fill: light, label: 'Bar 1: {A1}, {E1}, {alpha1}'}
    - rect: {from: [0, -0.95], to: [6, -0.15], fill: white, label: 'Bar 2: {A2}, {E2}, {alpha2}'}
    - rect: {from: [-0.25, -1.3], to: [0, 1.3], fill: dark}
    - rect: {from: [6, -1.3], to: [6.25, 1.3], fill: dark}
derivation:
  - from: equilibrium
    say: >-
      Bar 2 would expand more, so it stretches bar 1 and is itself compressed. With no outside load the two forces
      have one size, {F}. With tension positive
    is:
      - sigma_1 = F / A1
      - sigma_2 = -F / A2
    marks: 1.5
  - from: hooke
    say: The strain of each bar is its free thermal strain plus the strain due to its stress
    is:
      - epsilon_1 = alpha1 * T + sigma_1 / E1 = alpha1 * T + F / (A1 * E1)
      - epsilon_2 = alpha2 * T + sigma_2 / E2 = alpha2 * T - F / (A2 * E2)
    marks: 1.5
  - from: compatibility
    say: The bars stay equal in length
    solve: epsilon_1 = epsilon_2
    gives: F = (alpha2 - alpha1) * T / (1 / (A1 * E1) + 1 / (A2 * E2))
    marks: 2
ask:
  F: {prompt: the force in bar 1, unit: N, positive: tension}
agrees_with:
  - template: axial.thermal-composite
    symbols:
      alpha1: alpha_r
      alpha2: alpha_t
      T: dT
      A1: pi * d_r**2 / 4
      A2: pi * (D_t**2 - d_t**2) / 4
      E1: E_r
      E2: E_t
    results: {F: sigma_r * pi * d_r**2 / 4}
