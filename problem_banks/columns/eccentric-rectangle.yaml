id: columns.eccentric-rectangle
title: Short rectangular column loaded off one axis
level: 1
minutes: 9
draw:
  b: {range: [250, 500], step: 25, unit: mm}
  h: {range: [150 mm, 0.8 * b], step: 25, unit: mm}
  P: {range: [150, 600], step: 10, unit: kN}
  e: {range: [0.05 * b, 0.4 * b], step: 5, unit: mm}
require: [abs(e / b - 0.167) > 0.02, sigma_c < 20 MPa, sigma_far < 2.5 MPa]
statement: >
  A short concrete column has a solid rectangular section, {b=} by {h=}. A compressive load of {P=} acts parallel to
  its axis, {e=} from the centroid, on the centre line that runs parallel to the {b} sides. Take the section as
  uncracked, and ignore buckling and the column's weight.
figure:
  alt: A section {b} by {h}, loaded {e} from its centre.
  draw:
    - section: {shape: rectangle, width: b, depth: h, axes: both}
    - point: {at: [b / 2 + e, h / 2], label: $P$}
    - dimension: {from: [b / 2, h / 2], to: [b / 2 + e, h / 2], label: "{e}", side: above}
steps:
  sigma_0:
    say: Replace the load by a central load and a moment $Pe$; the central load compresses the section evenly
    is: P / (b * h)
    unit: MPa
  Z:
    say: The moment bends the section about $yy$, so the side along which the load is offset is the depth
    is: h * b**2 / 6
    unit: mm^3
  sigma_b:
    say: The moment compresses the edge nearer the load and stretches the other edge as much
    is: P * e / Z
    unit: MPa
  sigma_c: {say: "At the near edge both stresses are compressive, so they add", is: sigma_0 + sigma_b, unit: MPa}
  sigma_far:
    say: >-
      At the far edge the bending tension {if sigma_far > 0}outweighs the direct compression, so that edge is in
      tension{else}does not outweigh the direct compression, so there is no tension{end}
    is: sigma_b - sigma_0
    also: sigma_c - 2 * sigma_0
    unit: MPa
  e_limit:
    say: Tension starts when the bending stress equals the direct stress, which gives the middle-third rule
    from: 6 * P * e_limit / (h * b**2) = P / (b * h)
    is: b / 6
    unit: mm
solution_figures:
  - alt: The section with its diamond-shaped core, and the stress across it from {sigma_far} to {-sigma_c}.
    caption: A load in the shaded core causes no tension
    size: [200, 130]
    draw:
      - section: {shape: rectangle, width: [b, null], depth: [h, null]}
      - polygon: {through: [[b / 3, h / 2], [b / 2, h / 3], [2 * b / 3, h / 2], [b / 2, 2 * h / 3]], fill: mid}
      - point: {at: [b / 2 + e, h / 2], label: $P$, side: below-right}
      - dimension: {from: [b / 3, h / 2], to: [2 * b / 3, h / 2], label: $b/3$, side: above}
      - diagram: {pieces: {to: b, value: sigma_far, end_value: -sigma_c}, title: "Stress\n(tension +)"}
ask:
  sigma_c: {prompt: the size of the greatest compressive stress, marks: 3, magnitude: true}
  sigma_far: {prompt: the stress at the edge further from the load, positive: tension}
  e_limit: {prompt: the greatest eccentricity along this line that leaves no tension}
slips:
  wrong-axis:
    instead: {Z: b * h**2 / 6}
    hint: The side along which the load is offset is the depth in bending, and is the one squared in $Z$.
  bending-alone:
    instead: {sigma_0: 0}
    hint: An eccentric load still compresses the whole section. Add the direct stress to the bending stress.
  whole-third:
    instead: {e_limit: b / 3}
    hint: That is the whole width of the middle third, half of which lies on each side of the centroid.
us_edition:
  symbols: {Z: S}
examples:
  - given: {b: 300 mm, h: 200 mm, P: 360 kN, e: 30 mm}
    expect: {sigma_c: 9.6 MPa, sigma_far: -2.4 MPa, e_limit: 50 mm}
