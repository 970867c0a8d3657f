id: columns.eccentric-rectangle
title: Short rectangular column loaded off one axis
level: 1
minutes: 9
draw:
  b: {range: [250, 500], step: 25, unit: mm}
  h: {range: [150 mm, 0.8 * b], step: 25, unit: mm}
  P: {range: [150, 600], step: 10, unit: kN}
  e: {range: [0.05 * b, 0.4 * b], step: 5, unit: mm}
require: [abs(e / b - 0.167) > 0.02, sigma_c < 20 MPa]
statement: >
  A short concrete column, {b} by {h}, carries a compressive load of {P}. The load acts {e} from the centroid, on the centre line
  parallel to the {b} side. The section can carry tension. Ignore buckling and the column's weight.
figure:
  alt: A section {b} by {h}, loaded {e} from its centre.
  draw:
    - section: {shape: rectangle, width: b, depth: h, axes: both}
    - point: {at: [b / 2 + e, h / 2], label: $P$}
    - dimension: {from: [b / 2, h / 2], to: [b / 2 + e, h / 2], label: "{e}", side: above}
steps:
  sigma_0: {say: The direct compressive stress, is: P / (b * h), unit: MPa}
  sigma_b: {say: The bending stress at the edges is the moment $Pe$ over the section modulus, is: 6 * P * e / (h * b**2), unit: MPa}
  sigma_c: {say: They add at the edge nearer the load, is: sigma_0 + sigma_b, unit: MPa}
  sigma_far: {say: At the other edge bending gives tension, is: sigma_b - sigma_0, unit: MPa}
  e_limit: {say: Tension starts when the two are equal. This is the middle-third rule, is: b / 6, unit: mm}
ask:
  sigma_c: {prompt: the greatest compressive stress, marks: 2, magnitude: true}
  sigma_far: {prompt: the stress at the edge further from the load, marks: 2, positive: tension}
  e_limit: {prompt: the greatest eccentricity along this line that leaves no tension}
slips:
  wrong-axis: {instead: {sigma_b: sigma_b * b / h}, hint: The side along which the load is offset is the depth in bending.}
  bending-alone: {instead: {sigma_0: 0}, hint: Add the direct stress to the bending stress.}
  whole-third: {instead: {e_limit: b / 3}, hint: The middle third lies half on each side of the centroid.}
examples:
  - given: {b: 300 mm, h: 200 mm, P: 360 kN, e: 30 mm}
    expect: {sigma_c: 9.6 MPa, sigma_far: -2.4 MPa, e_limit: 50 mm}
