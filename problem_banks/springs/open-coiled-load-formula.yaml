id: springs.open-coiled-load-formula
kind: formula
title: Open-coiled spring under an axial load
level: 3
minutes: 13
symbols:
  W: [0.1, 1, kN]
  R: [30, 70, mm]
  d: [6, 14, mm]
  n: [6, 20]
  alpha: [12, 35, deg]
  E: [190, 210, GPa]
  G: [70, 85, GPa]
working:
  T_0: N*m
statement: >-
  An open-coiled helical spring has {n} turns of mean radius {R} and a helix angle {alpha}. Its round wire has
  diameter {d}, Young's modulus {E} and modulus of rigidity {G}. It carries an axial pull {W}, and its end is free to
  turn. Only the twisting and bending of the wire need be counted.
figure:
  helix: {diameter: 2 * R, wire: d, angle: alpha, pull: W}
derivation:
  - from: equilibrium
    say: >-
      Add a dummy torque {T_0} that winds the spring up. Resolve it and the moment {W * R} along and across the wire,
      into a twisting moment and a bending moment
    is:
      - T = W * R * cos(alpha) + T_0 * sin(alpha)
      - M = T_0 * cos(alpha) - W * R * sin(alpha)
    marks: 1.5
  - from: standard
    say: With no dummy torque, the torsion and bending equations give the stresses
    is:
      - tau = 16 / (pi * d**3) * at(T, T_0, 0) = 16 * W * R * cos(alpha) / (pi * d**3)
      - sigma = 32 / (pi * d**3) * abs(at(M, T_0, 0)) = 32 * W * R * sin(alpha) / (pi * d**3)
    marks: 2
  - from: energy
    say: The wire, of length {l}, stores energy in both twisting and bending
    is:
      - l = 2 * pi * R * n / cos(alpha)
      - J = pi * d**4 / 32
      - I = pi * d**4 / 64
      - U = T**2 * l / (2 * G * J) + M**2 * l / (2 * E * I)
    marks: 1.5
  - from: energy
    say: By Castigliano's theorem the extension is
    is: >-
      delta = at(partial(U, W), T_0, 0) = W * R**2 * l * (cos(alpha)**2 / (G * J) + sin(alpha)**2 / (E * I)) = 64 * W
      * R**3 * n / (d**4 * cos(alpha)) * (cos(alpha)**2 / G + 2 * sin(alpha)**2 / E)
  - from: energy
    say: By the same theorem the rotation is
    is: >-
      phi = at(partial(U, T_0), T_0, 0) = W * R * l * sin(alpha) * cos(alpha) * (1 / (G * J) - 1 / (E * I)) = 64 * W *
      R**2 * n * sin(alpha) / d**4 * (1 / G - 2 / E)
ask:
  delta: {prompt: the axial extension, unit: m, magnitude: true}
  phi: {prompt: the rotation of the free end, unit: rad, positive: winding}
  tau: {prompt: the greatest shear stress due to the twisting moment, unit: Pa, magnitude: true}
  sigma: {prompt: the greatest bending stress, unit: Pa, magnitude: true}
agrees_with:
  - template: springs.open-coiled-axial-load
    symbols: {W: W, R: D / 2, d: d, n: n, alpha: alpha, E: E, G: G}
    results: {delta: delta, phi: phi, tau: tau, sigma: sigma}
