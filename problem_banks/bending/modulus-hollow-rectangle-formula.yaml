id: bending.modulus-hollow-rectangle-formula
kind: formula
title: Section modulus of a box beam
level: 1
minutes: 5
symbols:
  B: [120, 200, mm]
  D: [220, 320, mm]
  b: [60, 110, mm]
  d: [130, 210, mm]
working:
  y: m
statement: >-
  A hollow rectangular section is {B} wide and {D} deep outside, with a central opening {b} wide and {d} deep. It
  bends about the centroidal axis parallel to its width.
figure:
  section: {shape: box, width: B, depth: D, inner_width: b, inner_depth: d, axes: neutral}
derivation:
  - from: definition
    say: Sum strips at {y} from the centroidal axis, for the whole rectangle and for the opening
    is:
      - I_1 = integral(B * y**2, y, -D / 2, D / 2) = B * D**3 / 12
      - I_2 = integral(b * y**2, y, -d / 2, d / 2) = b * d**3 / 12
    marks: 1.5
  - say: Both are about the same axis, so the opening is taken away
    is: I = I_1 - I_2 = (B * D**3 - b * d**3) / 12
    marks: 0.5
  - from: definition
    say: Divide by the distance to the extreme fibre, which is on the outside. The two moduli cannot be subtracted
    is:
      - y_max = D / 2
      - Z = I / y_max = (B * D**3 - b * d**3) / (6 * D)
ask:
  Z: {prompt: the section modulus, unit: m^3}
agrees_with:
  - template: bending.box-safe-load
    symbols: {B: a_o, D: a_o, b: a_i, d: a_i}
    results: {Z: 2 * I / a_o}
us_edition:
  symbols: {Z: S}
