id: impact.gradual-load-formula
kind: formula
title: Strain energy of a bar loaded gradually
level: 1
minutes: 5
symbols:
  P: [5, 50, kN]
  L: [2, 6, m]
  A: [5, 20, cm^2]
  E: [70, 210, GPa]
working:
  x: m
statement: >-
  A uniform bar of length {L}, area {A} and Young's modulus {E} is loaded slowly until it carries an axial pull {P}.
  It stays elastic.
figure:
  bar: {segments: {length: L, area: A}, walls: start, pull: P}
derivation:
  - from: hooke
    say: The final extension is {delta}, and on the way the pull at an extension {x} is in proportion to it
    is:
      - delta = P * L / (A * E)
      - F(x) = P * x / delta
    marks: 1.5
  - from: energy
    say: The work done, which is the area under the graph of load against extension, is all stored
    is: U = integral(F, x, 0, delta) = P * delta / 2 = P**2 * L / (2 * A * E)
    marks: 1.5
ask:
  U: {prompt: the strain energy stored, unit: J}
agrees_with:
  - template: impact.gradual-load
    symbols: {P: P, L: L, A: pi * d**2 / 4, E: E}
    results: {U: U}
