id: columns.biaxial-eccentric
title: Short rectangular column loaded off both axes
level: 2
minutes: 12
draw:
  h: {range: [120, 200], step: 10, unit: mm}
  b: {range: [1.3 * h, 2 * h], step: 10, unit: mm}
  P: {range: [200, 800], step: 50, unit: kN}
  a_long: {range: [0.2 * h, 0.4 * h], step: 5, unit: mm}
  a_short: {range: [0.2 * b, 0.42 * b], step: 5, unit: mm}
require: abs(sigma_far) > 0.1 * sigma_0 and sigma_c < 150 MPa
statement: >
  A short steel column, {b} by {h}, carries a compressive load of {P}, parallel to its axis, at {a_long} from one of the longer
  edges and {a_short} from one of the shorter edges. Ignore buckling and the column's weight.
figure:
  alt: A section {b} by {h}, loaded {a_long} from its top edge and {a_short} from its right edge.
  draw:
    - section: {shape: rectangle, width: b, depth: h, axes: both}
    - point: {at: [b - a_short, h - a_long], label: $P$}
    - dimension: {from: [b - a_short, h - a_long], to: [b, h], label: "{a_short}", side: above}
    - dimension: {from: [b - a_short, h - a_long], to: [b, h], label: "{a_long}", side: right}
steps:
  e_b: {say: The eccentricity along the longer side, is: b / 2 - a_short, unit: mm}
  e_h: {say: The eccentricity along the shorter side, is: h / 2 - a_long, unit: mm}
  sigma_0: {say: The direct compressive stress, is: P / (b * h), unit: MPa}
  sigma_b: {say: The two bending stresses add at opposite corners, is: sigma_0 * (6 * e_b / b + 6 * e_h / h), unit: MPa}
  sigma_c: {say: At the corner nearest the load all are compressive, is: sigma_0 + sigma_b, unit: MPa}
  sigma_far: {say: At the opposite corner bending gives tension, is: sigma_b - sigma_0, unit: MPa}
ask:
  sigma_c: {prompt: the greatest compressive stress, marks: 4, magnitude: true}
  sigma_far: {prompt: the stress at the corner furthest from the load, marks: 3, positive: tension}
slips:
  edge-distances: {instead: {e_b: a_short, e_h: a_long}, hint: Eccentricity is measured from the centroid.}
  sides-swapped: {instead: {e_b: right.e_h, e_h: right.e_b}, hint: Pair each eccentricity with the side that it runs along.}
  bending-alone: {instead: {sigma_c: sigma_b, sigma_far: sigma_b}, hint: Add the direct stress to the bending stresses.}
examples:
  - given: {b: 200 mm, h: 150 mm, P: 400 kN, a_long: 50 mm, a_short: 87.5 mm}
    expect: {sigma_c: 31.667 MPa, sigma_far: 5 MPa}
