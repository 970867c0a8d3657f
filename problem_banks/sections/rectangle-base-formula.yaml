id: sections.rectangle-base-formula
kind: formula
title: Second moment of a rectangle about its base
level: 1
minutes: 4
us_edition: true
symbols:
  b: [50, 150, mm]
  d: [160, 300, mm]
working:
  y: m
statement: A rectangle is {b} wide and {d} deep. Its base is one of the sides of length {b}.
figure:
  section: {shape: rectangle, width: b, depth: d}
derivation:
  - say: Take a strip parallel to the base and {y} above it. Its area is $b\,\mathrm{d}y$
    marks: 0.5
  - from: definition
    say: Sum each strip's area times the square of its distance from the base
    is: I_base = integral(y**2 * b, y, 0, d) = b * d**3 / 3
    marks: 1.5
ask:
  I_base: {prompt: the second moment of area about the base, unit: m^4}
agrees_with:
  - template: sections.notched-rectangle
    pin: {r_top: 0 mm, r_base: 0 mm}
    symbols: {b: b, d: h}
    results: {I_base: I_base}
