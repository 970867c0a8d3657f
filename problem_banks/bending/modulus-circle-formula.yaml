id: bending.modulus-circle-formula
kind: formula
title: Section modulus of a round beam
level: 1
minutes: 5
symbols:
  d: [20, 200, mm]
working:
  r: m
statement: A solid circular section of diameter {d} bends about a diameter.
figure:
  section: {shape: round, diameter: d, axes: neutral}
derivation:
  - from: definition
    say: Sum thin rings of radius {r} and area $2\pi r\,\mathrm{d}r$ for the polar second moment
    is: J = integral(2 * pi * r**3, r, 0, d / 2) = pi * d**4 / 32
  - from: standard
    say: By the perpendicular axis theorem {J} is the sum of the second moments about two diameters, which are equal
    is: I = J / 2 = pi * d**4 / 64
  - from: definition
    say: Divide by the distance to the extreme fibre
    is:
      - y_max = d / 2
      - Z = I / y_max = pi * d**3 / 32
ask:
  Z: {prompt: the section modulus, unit: m^3}
agrees_with:
  - template: sections.hollow-circle
    pin: {d: 0 mm}
    symbols: {d: D}
    results: {Z: Z}
us_edition:
  symbols: {Z: S}
