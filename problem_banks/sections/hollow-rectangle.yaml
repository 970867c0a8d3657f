id: sections.hollow-rectangle
title: Section modulus of a solid or hollow rectangle
level: 1
minutes: 8
draw:
  B: {range: [60, 200], step: 10, unit: mm}
  D: {range: [1.3 * B, 2.5 * B], step: 10, unit: mm}
  b: {range: [0.55 * B, 0.88 * B], step: 2, unit: mm}
  d: D - B + b
valid: [b < B, d < D]
statement: >
  A rectangular section is {B} wide and {D} deep{if b * d != 0}, with a central opening {b} wide and {d} deep{end}. It bends about
  its horizontal centroidal axis.
figure:
  panels:
    - {section: {shape: box, width: B, depth: D, inner_width: b, inner_depth: d, axes: x}, when: b * d != 0}
    - {section: {shape: rectangle, width: B, depth: D, axes: x}, when: b * d == 0}
steps:
  I_xx: {say: Second moments about one axis add and subtract, is: (B * D**3 - b * d**3) / 12, unit: mm^4}
  Z: {say: Divide by the distance to the extreme fibre, is: I_xx / (D / 2), unit: mm^3}
  k_xx: {say: The radius of gyration is the root of $I/A$, is: sqrt(I_xx / (B * D - b * d)), unit: mm}
ask:
  I_xx: {prompt: the second moment of area about the horizontal centroidal axis, marks: 2}
  Z: {prompt: the section modulus about the horizontal centroidal axis}
  k_xx: {prompt: the radius of gyration about the horizontal centroidal axis}
slips:
  moduli-subtracted: {instead: {Z: (B * D**2 - b * d**2) / 6}, hint: Subtract second moments and not moduli.}
  full-depth: {instead: {Z: Z / 2}, hint: Measure to the extreme fibre from the centroid.}
  sides-swapped: {instead: {I_xx: (D * B**3 - d * b**3) / 12}, hint: It is the depth that is cubed.}
examples:
  - given: {B: 100 mm, D: 160 mm, b: 80 mm, d: 130 mm}
    expect: {I_xx: 1.9487e7 mm^4, Z: 2.4358e5 mm^3, k_xx: 58.99 mm}
  - given: {B: 40 mm, D: 60 mm, b: 0 mm, d: 0 mm}
    expect: {I_xx: 7.2e5 mm^4, Z: 24000 mm^3, k_xx: 17.321 mm}
