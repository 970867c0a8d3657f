id: springs.close-coiled-load-formula
kind: formula
title: Close-coiled spring under an axial load
level: 2
minutes: 13
symbols:
  W: [0.1, 1, kN]
  R: [30, 70, mm]
  d: [6, 14, mm]
  n: [6, 20]
  G: [25, 85, GPa]
statement: >-
  A close-coiled helical spring has {n} turns of mean radius {R}, made of round wire of diameter {d} and modulus of
  rigidity {G}. It carries an axial load {W}. Only the twisting of the wire need be counted.
figure:
  helix: {diameter: 2 * R, wire: d, pull: W}
derivation:
  - from: equilibrium
    say: The load acts at {R} from every section of the wire, and so twists it
    is: T = W * R
  - from: standard
    say: By the torsion equation, the stress at the surface of the wire is
    is:
      - J = pi * d**4 / 32
      - tau = T / J * (d / 2) = 16 * W * R / (pi * d**3)
    marks: 1.5
  - from: energy
    say: The wire, of length {l}, stores energy as a twisted shaft does
    is:
      - l = 2 * pi * R * n
      - U = T**2 * l / (2 * G * J) = 32 * W**2 * R**3 * n / (G * d**4)
    marks: 2
  - from: energy
    say: This is the work done by the load as it grows from zero
    solve: W * delta / 2 = U
    gives: delta = 64 * W * R**3 * n / (G * d**4)
    marks: 1.5
  - from: definition
    say: The stiffness is the load for each unit of deflection
    is: k = W / delta = G * d**4 / (64 * R**3 * n)
ask:
  tau: {prompt: the greatest shear stress, unit: Pa, magnitude: true}
  delta: {prompt: the axial deflection, unit: m, magnitude: true}
  k: {prompt: the stiffness, unit: N/m}
  U: {prompt: the strain energy stored, unit: J}
agrees_with:
  - template: springs.close-coiled-axial-load
    symbols: {W: W, R: D / 2, d: d, n: n, G: G}
    results: {tau: tau, delta: delta, k: k, U: U}
