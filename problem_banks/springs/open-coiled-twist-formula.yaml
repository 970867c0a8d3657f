id: springs.open-coiled-twist-formula
kind: formula
title: Open-coiled spring under an axial torque
level: 3
minutes: 13
us_edition: true
symbols:
  T: [2, 20, N*m]
  R: [30, 70, mm]
  n: [6, 20]
  alpha: [12, 35, deg]
  E: [190, 210, GPa]
  G: [70, 85, GPa]
  I: [450, 550, mm^4]
  J: [900, 1100, mm^4]
working:
  W: N
statement: >-
  An open-coiled helical spring has {n} turns of mean radius {R} and a helix angle {alpha}. Its round wire has second
  moment of area {I}, polar second moment {J}, Young's modulus {E} and modulus of rigidity {G}. It is wound up by a
  torque {T} about its axis, and its length is free to change. Leave {I} and {J} as separate symbols: do not write one
  in terms of the other.
figure:
  helix: {diameter: 2 * R, wire: [0.01, null], angle: alpha, twist: T}
derivation:
  - from: equilibrium
    say: >-
      Add a dummy axial pull {W}. Resolve the torque and the moment {W * R} along and across the wire, into a twisting
      moment and a bending moment
    is:
      - T_w = T * sin(alpha) + W * R * cos(alpha)
      - M_w = T * cos(alpha) - W * R * sin(alpha)
    marks: 2
  - from: geometry
    say: The length of the wire is
    is: l = 2 * pi * R * n / cos(alpha)
  - from: energy
    say: It stores energy in both twisting and bending
    is: U = T_w**2 * l / (2 * G * J) + M_w**2 * l / (2 * E * I)
  - from: energy
    say: By Castigliano's theorem, with the dummy pull then put to zero, the rotation is
    is: >-
      phi = at(partial(U, T), W, 0) = 2 * pi * n * R * T / cos(alpha) * (sin(alpha)**2 / (G * J) + cos(alpha)**2 / (E
      * I))
    marks: 1.5
  - from: energy
    say: By the same theorem the extension is
    is: >-
      delta = at(partial(U, W), W, 0) = T * R * l * sin(alpha) * cos(alpha) * (1 / (G * J) - 1 / (E * I)) = 2 * pi * n
      * R**2 * T * sin(alpha) * (1 / (G * J) - 1 / (E * I))
    marks: 1.5
ask:
  phi: {prompt: the angle through which the free end turns, unit: rad, magnitude: true}
  delta: {prompt: the change in length, unit: m, convention: extension positive}
agrees_with:
  - template: springs.open-coiled-load-and-twist
    pin: {W: 0 N}
    symbols: {T: T, R: D / 2, n: n, alpha: alpha, E: E, G: G, I: pi * d**4 / 64, J: pi * d**4 / 32}
    results: {phi: phi, delta: delta}
