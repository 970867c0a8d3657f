id: springs.close-coiled-resilience-formula
kind: formula
title: Energy in a close-coiled spring, from its stress
level: 2
minutes: 9
symbols:
  tau: [100, 500, MPa]
  G: [25, 85, GPa]
  V: [50, 400, cm^3]
working:
  d: [6, 14, mm]
  l: m
  T: N*m
statement: >-
  An axial load raises the greatest shear stress in a close-coiled helical spring to {tau}. The round wire has volume
  {V} and modulus of rigidity {G}. Only the twisting of the wire need be counted.
paper: show
figure:
  helix: {diameter: [0.1, null], wire: [0.01, null], pull: [1, null]}
derivation:
  - from: standard
    say: Let the wire have diameter {d}. The torsion equation gives the torque {T} in it
    is: J = pi * d**4 / 32
    solve: T / J = 2 * tau / d
    gives: T = pi * tau * d**3 / 16
    marks: 1.5
  - from: geometry
    say: The length {l} of the wire follows from its volume
    solve: pi * d**2 / 4 * l = V
    gives: l = 4 * V / (pi * d**2)
  - from: energy
    say: The torque does work through the twist {theta} as it grows from zero. The diameter cancels
    is:
      - theta = T * l / (G * J) = 2 * tau * l / (G * d)
      - U = T * theta / 2 = pi * tau**2 * d**2 * l / (16 * G) = tau**2 * V / (4 * G)
    marks: 2.5
ask:
  U: {prompt: the strain energy stored, unit: J}
agrees_with:
  - template: springs.close-coiled-axial-load
    symbols: {tau: tau, G: G, V: pi**2 * d**2 * D * n / 4}
    results: {U: U}
