id: bending.modulus-rectangle-formula
kind: formula
title: Section modulus of a rectangular beam
level: 1
minutes: 4
symbols:
  b: [50, 150, mm]
  d: [160, 300, mm]
working:
  y: m
statement: A solid rectangular section, {b} wide and {d} deep, bends about the centroidal axis parallel to its width.
figure:
  section: {shape: rectangle, width: b, depth: d, axes: neutral}
derivation:
  - from: definition
    say: Take a strip of width {b} and thickness $\mathrm{d}y$ at {y} from the centroidal axis, and sum over the depth
    is: I = integral(b * y**2, y, -d / 2, d / 2) = b * d**3 / 12
  - from: geometry
    say: The extreme fibres are half the depth from that axis
    is: y_max = d / 2
    marks: 0.5
  - from: definition
    say: The section modulus is the second moment over the distance to the extreme fibre
    is: Z = I / y_max = b * d**2 / 6
    marks: 0.5
ask:
  Z: {prompt: the section modulus, unit: m^3}
agrees_with:
  - template: bending.rect-cantilever
    symbols: {b: b, d: d}
    results: {Z: Z}
us_edition:
  symbols: {Z: S}
