id: torsion.strain-energy-formula
kind: formula
title: Strain energy of a twisted shaft
level: 1
minutes: 5
symbols:
  T: [1, 10, kN*m]
  L: [1, 3, m]
  G: [25, 85, GPa]
  J: [40, 400, cm^4]
working:
  phi: rad
  theta: rad
statement: >-
  A uniform round shaft of length {L}, polar second moment of area {J} and modulus of rigidity {G} is loaded slowly
  until it carries a torque {T}. It stays elastic.
figure:
  bar: {segments: {length: L}, walls: start, twist: T}
derivation:
  - from: standard
    say: The torsion equation gives the final twist
    solve: T / J = G * theta / L
    gives: theta = T * L / (G * J)
  - from: energy
    say: On the way, the torque at a twist {phi} is in proportion to it. The work done is all stored
    is: U = integral(T * phi / theta, phi, 0, theta) = T * theta / 2 = T**2 * L / (2 * G * J)
    marks: 2
ask:
  U: {prompt: the strain energy stored, unit: J}
agrees_with:
  - template: torsion.strain-energy-two-torques
    pin: {T_B: 0 N*m}
    symbols: {T: T_C, L: L_1 + L_2, G: G, J: J}
    results: {U: U}
