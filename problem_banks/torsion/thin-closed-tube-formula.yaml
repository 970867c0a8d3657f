id: torsion.thin-closed-tube-formula
kind: formula
title: Shear stress and twist of a thin-walled box
subtopic: non-circular-torsion
level: 2
minutes: 10
symbols:
  T: [1, 8, kN*m]
  b: [120, 200, mm]
  h: [60, 110, mm]
  t: [3, 6, mm]
  L: [1, 3, m]
  G: [26, 80, GPa]
working: {q: N/m}
statement: >-
  A thin-walled rectangular box, of length {L} and shear modulus {G}, carries a torque {T}. It measures {b} by {h}
  between the centre lines of its walls, which all have a thickness {t}. It is free to warp.
method: from the shear flow and the strain energy
derivation:
  - from: equilibrium
    say: >-
      The shear flow {q} is the same in every wall. The forces in opposite walls make two couples, which balance the
      torque
    solve: (q * b) * h + (q * h) * b = T
    gives: q = T / (2 * b * h)
    marks: 2
  - from: definition
    say: The stress is the flow over the thickness
    is: tau = q / t = T / (2 * b * h * t)
  - from: energy
    say: Each unit of the walls' volume stores $\tau^2/(2G)$
    is: U = tau**2 / (2 * G) * 2 * (b + h) * t * L
    marks: 2
  - from: energy
    say: This equals the work done by the torque
    solve: T * theta / 2 = U
    gives: theta = T * L * (b + h) / (2 * G * b**2 * h**2 * t)
    marks: 2
ask:
  tau: {prompt: the mean shear stress in the walls, unit: Pa, magnitude: true}
  theta: {prompt: the angle of twist, unit: rad, magnitude: true}
agrees_with:
  - template: torsion.thin-closed-tube
    pin: {t_1: 4 mm, t_2: 4 mm}
    symbols: {T: T, b: b, h: h, t: t_1, L: L, G: G}
    results: {tau: tau_1, theta: theta}
