id: sections.triangle
title: Second moments of a triangle by the parallel-axis theorem
level: 1
minutes: 7
draw:
  b: {range: [40, 240], step: 5, unit: mm}
  h: {range: [0.5 * b, 2 * b], step: 5, unit: mm}
statement: A triangular area stands on a level base of {b} and is {h} high.
figure:
  section: {shape: triangle, width: b, depth: h}
steps:
  A: {say: The area, is: b * h / 2, unit: mm^2}
  I_G: {say: The standard result about the centroid, is: b * h**3 / 36, unit: mm^4}
  I_base: {say: The centroid is a third of the height above the base, is: I_G + A * (h / 3)**2, unit: mm^4}
  k_base: {say: The radius of gyration is the root of $I/A$, is: sqrt(I_base / A), unit: mm}
ask:
  I_G: {prompt: the second moment of area about the level axis through the centroid}
  I_base: {prompt: the second moment of area about the base, marks: 2}
  k_base: {prompt: the radius of gyration about the base}
slips:
  from-the-apex: {instead: {I_base: I_G + A * (2 * h / 3)**2}, hint: The centroid is nearer the base than the apex.}
  half-left-out: {instead: {A: b * h}, hint: A triangle has half the area of its rectangle.}
examples:
  - given: {b: 80 mm, h: 105 mm}
    expect: {I_G: 2.5725e6 mm^4, I_base: 7.7175e6 mm^4, k_base: 42.866 mm}
