id: sections.triangle
title: Second moments of a triangle by the parallel-axis theorem
level: 1
minutes: 7
us_edition: true
draw:
  b: {range: [40, 300], step: 5, unit: mm}
  h: {range: [0.5 * b, 2 * b], step: 5, unit: mm}
statement: >
  A triangular area has a base of {b=} and a height of {h=}. The axis $x\text{–}x$ is parallel to the base and passes
  through the centroid G.
figure:
  draw:
    - section: {shape: triangle, width: b, depth: h, axes: x, centroid: G}
    - line: {through: [[0, 0], [b, 0, 24, 0]], stroke: centre}
    - text: {at: [b, 0, 24, 0], label: Base, side: right}
steps:
  I_G: {say: "About its centroid, a triangle's second moment is a standard result", is: b * h**3 / 36, unit: mm^4}
  A: {say: A triangle has half the area of the rectangle that encloses it, is: b * h / 2, unit: mm^2}
  y_bar: {say: Its centroid is a third of the way from the base to the apex, is: h / 3, unit: mm}
  I_base:
    say: The parallel-axis theorem moves the second moment from the centroid to the base
    is: I_G + A * y_bar**2
    unit: mm^4
    also: [3 * I_G]
  k_base: {say: The radius of gyration is defined by $I = Ak^2$, is: sqrt(I_base / A), unit: mm}
solution_figures:
  section: {shape: triangle, width: b, depth: h, axes: x, centroid: G, offsets: {bottom: "{y_bar=}"}}
ask:
  I_G: {prompt: 'the second moment of area about $x\text{–}x$'}
  I_base: {prompt: the second moment of area about the base, marks: 2}
  k_base: {prompt: the radius of gyration about the base}
slips:
  from-the-apex:
    instead: {y_bar: 2 * h / 3}
    hint: The centroid is two thirds of the height from the apex, and only one third from the base.
  half-left-out: {instead: {A: b * h}, hint: A triangle has half the area of the rectangle that encloses it.}
examples:
  - given: {b: 80 mm, h: 105 mm}
    expect: {I_G: 2.5725e6 mm^4, I_base: 7.7175e6 mm^4, k_base: 42.866 mm}
