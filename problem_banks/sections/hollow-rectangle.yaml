id: sections.hollow-rectangle
title: Section modulus of a solid or hollow rectangle
level: 1
minutes: 8
draw:
  B: {range: [50, 200], step: 10, unit: mm}
  D: {range: [1.2 * B, 2.5 * B], step: 10, unit: mm}
  b: {range: [0.6 * B, 0.9 * B], step: 2, unit: mm}
  d: D - B + b
valid: [b < B, d < D]
require: d <= 0.92 * D
statement: >
  A {if b * d == 0}solid{else}hollow{end} rectangular section is {B=} wide and {D=} deep{if b * d != 0} outside, with a
  central opening {b=} wide and {d=} deep{end}. It is to bend about its horizontal centroidal axis $x\text{–}x$.
figure:
  panels:
    - {section: {shape: box, width: B, depth: D, inner_width: b, inner_depth: d, axes: x}, when: b * d != 0}
    - {section: {shape: rectangle, width: B, depth: D, axes: x}, when: b * d == 0}
steps:
  I_xx:
    say: >-
      {if b * d != 0}The outline and the opening are both centred on $x\text{–}x$, so their second moments
      subtract{else}For a rectangle about its centroid, the side at right angles to the axis is cubed{end}
    is: (B * D**3 - b * d**3) / 12
    unit: mm^4
  y_max: {say: 'The fibres furthest from $x\text{–}x$ are at the top and bottom of the section', is: D / 2, unit: mm}
  Z: {say: The section modulus is the second moment over the distance to those fibres, is: I_xx / y_max, unit: mm^3}
  A: {say: The radius of gyration needs the area of the material, is: B * D - b * d, unit: mm^2}
  k_xx:
    say: The radius of gyration is defined by $I = Ak^2$
    is: sqrt(I_xx / A)
    unit: mm
    also: [sqrt(Z * D / (2 * A))]
ask:
  I_xx: {prompt: 'the second moment of area about $x\text{–}x$', marks: 2}
  Z: {prompt: 'the section modulus about $x\text{–}x$'}
  k_xx: {prompt: 'the radius of gyration about $x\text{–}x$'}
slips:
  moduli-subtracted:
    instead: {Z: (B * D**2 - b * d**2) / 6}
    hint: >-
      Second moments can be subtracted, but section moduli cannot. Find $I$ first, then divide by the distance to the
      outer fibre.
  full-depth:
    instead: {y_max: D}
    hint: The outermost fibre is half the depth from the centroid, not the whole depth.
  sides-swapped:
    instead: {I_xx: (D * B**3 - d * b**3) / 12}
    hint: Cube the side at right angles to the axis, which here is the depth.
us_edition:
  symbols: {Z: S}
examples:
  - given: {B: 100 mm, D: 160 mm, b: 80 mm, d: 130 mm}
    expect: {I_xx: 1.9487e7 mm^4, Z: 2.4358e5 mm^3, k_xx: 58.99 mm}
  - given: {B: 40 mm, D: 60 mm, b: 0 mm, d: 0 mm}
    expect: {I_xx: 7.2e5 mm^4, Z: 24000 mm^3, k_xx: 17.321 mm}
