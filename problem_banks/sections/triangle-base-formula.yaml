id: sections.triangle-base-formula
kind: formula
title: Second moment of a triangle about its base
level: 1
minutes: 5
us_edition: true
symbols:
  b: [100, 200, mm]
  h: [120, 250, mm]
working:
  y: m
  b_y: m
statement: A triangle has a base {b} and a height {h}.
figure:
  section: {shape: triangle, width: b, depth: h}
derivation:
  - from: geometry
    say: Take a strip parallel to the base and {y} above it. Its width follows from similar triangles
    solve: b_y / b = (h - y) / h
    gives: b_y = b * (1 - y / h)
  - from: definition
    say: Sum each strip's area times the square of its distance from the base
    is: I_base = integral(y**2 * b_y, y, 0, h) = b * (h**3 / 3 - h**3 / 4) = b * h**3 / 12
    marks: 2
ask:
  I_base: {prompt: the second moment of area about the base, unit: m^4}
agrees_with:
  - template: sections.triangle
    symbols: {b: b, h: h}
    results: {I_base: I_base}
