id: springs.leaf-number-of-plates
title: Number of plates in a leaf spring
level: 2
minutes: 12
draw:
  L: {range: [600, 1000], step: 50, unit: mm}
  b: {choose: [50, 60, 65, 75], unit: mm}
  t: {choose: [7, 8, 10], unit: mm}
  W: {range: [4, 12], step: 0.5, unit: kN}
  sigma: {range: [200, 400], step: 25, unit: MPa}
  E: {choose: [200, 210], unit: GPa}
require: [4 <= n <= 15, 0.05 < n - n_exact < 0.95]
statement: >
  A semi-elliptic leaf spring of span {L} carries a central load of {W}. Its plates are {b} wide and {t} thick, and graduated so
  that all are equally stressed. The bending stress must not exceed {sigma}. Take {E=} and ignore friction.
figure:
  panels:
    - leaf: {span: L, load: W, plates: 3}
    - {section: {shape: rectangle, width: b, depth: t}, size: [80, 40], caption: One plate}
steps:
  M: {say: The bending moment at the middle, is: W * L / 4, unit: N*m}
  n_exact: {say: Each plate resists $\sigma bt^2/6$ of it, is: 6 * M / (sigma * b * t**2)}
  n: {say: Round up so that the stress stays within its limit, is: ceil(n_exact)}
  delta: {say: The spring bends to a circular arc, is: 3 * W * L**3 / (8 * n * E * b * t**3), unit: mm}
ask:
  n_exact: {prompt: "the number of plates needed, before rounding", marks: 3}
  n: {prompt: the whole number of plates to use, tolerance: exact}
  delta: {prompt: the central deflection with the whole number of plates, marks: 3, magnitude: true}
slips:
  moment-doubled: {instead: {M: 2 * M}, hint: Each end carries half the load at half the span.}
  rounded-down: {instead: {n: floor(n_exact)}, hint: Fewer plates would be overstressed.}
  prismatic-beam: {instead: {delta: 2 * delta / 3}, hint: The plates are graduated so the curvature is uniform.}
examples:
  - given: {L: 700 mm, b: 50 mm, t: 8 mm, W: 4.5 kN, sigma: 200 MPa, E: 200 GPa}
    expect: {n_exact: 7.3828, n: 8, delta: 14.131 mm}
  - given: {L: 700 mm, b: 50 mm, t: 8 mm, W: 45 kN, sigma: 200 MPa, E: 200 GPa}
    expect: {n_exact: 73.828, n: 74, delta: 15.277 mm}
