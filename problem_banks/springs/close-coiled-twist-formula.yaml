id: springs.close-coiled-twist-formula
kind: formula
title: Close-coiled spring under an axial torque
level: 2
minutes: 9
symbols:
  T: [2, 20, N*m]
  D: [60, 140, mm]
  d: [6, 14, mm]
  n: [6, 20]
  E: [70, 210, GPa]
statement: >-
  A close-coiled helical spring has {n} turns of mean diameter {D}, made of round wire of diameter {d} and Young's
  modulus {E}. It carries a torque {T} about its axis. The wire is thin compared with the coil.
figure:
  helix: {diameter: D, wire: d, twist: T}
derivation:
  - from: equilibrium
    say: The coils lie almost square to the axis, so every section of the wire carries the torque as a bending moment
    is: M = T
  - from: standard
    say: By the bending equation, the stress at the surface of the wire is
    is:
      - I = pi * d**4 / 64
      - sigma = M / I * (d / 2) = 32 * T / (pi * d**3)
    marks: 1.5
  - from: energy
    say: The wire, of length {l}, stores energy as a beam under a uniform moment does
    is:
      - l = pi * D * n
      - U = M**2 * l / (2 * E * I) = 32 * T**2 * D * n / (E * d**4)
    marks: 1.5
  - from: energy
    say: This is the work done by the torque as it grows from zero
    solve: T * phi / 2 = U
    gives: phi = 64 * T * D * n / (E * d**4)
ask:
  phi: {prompt: the angle through which one end turns relative to the other, unit: rad, magnitude: true}
  sigma: {prompt: the greatest bending stress, unit: Pa, magnitude: true}
  U: {prompt: the strain energy stored, unit: J}
agrees_with:
  - template: springs.close-coiled-axial-twist
    symbols: {T: T, D: D, d: d, n: n, E: E}
    results: {phi: phi, sigma: sigma, U: U}
