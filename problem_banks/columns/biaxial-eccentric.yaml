id: columns.biaxial-eccentric
title: Short rectangular column loaded off both axes
level: 2
minutes: 12
draw:
  h: {range: [120, 200], step: 10, unit: mm}
  b: {range: [1.3 * h, 2 * h], step: 10, unit: mm}
  P: {range: [200, 800], step: 50, unit: kN}
  a_long: {range: [0.2 * h, 0.44 * h], step: 5, unit: mm}
  a_short: {range: [0.2 * b, 0.44 * b], step: 5, unit: mm}
let:
  bending: sigma_b + sigma_h
  from_edges: 6 * sigma_0 * (a_short / b + a_long / h)
  swapped: 6 * sigma_0 * (e_h / b + e_b / h)
require:
  - abs(sigma_far) > 0.1 * sigma_0 and sigma_c < 150 MPa
  - a_short != e_b and a_long != e_h
  # No two slips may give the same stress.
  - abs(from_edges - swapped) > 0.03 * sigma_c
  - min(abs(from_edges - sigma_0 - bending), abs(swapped - sigma_0 - bending)) > 0.03 * bending
statement: >
  A short steel column has a solid rectangular section, {b=} by {h=}. A compressive load of {P=} acts parallel to its
  axis, {a_long=} from one of the longer edges and {a_short=} from one of the shorter edges. Ignore buckling and the
  column's weight.
figure:
  alt: A section {b} by {h}, loaded {a_long} from its top edge and {a_short} from its right edge.
  draw:
    - section: {shape: rectangle, width: b, depth: h, axes: both}
    - point: {at: [b - a_short, h - a_long], label: $P$}
    - dimension: {from: [b - a_short, h - a_long], to: [b, h], label: "{a_short}", side: above}
    - dimension: {from: [b - a_short, h - a_long], to: [b, h], label: "{a_long}", side: right}
steps:
  e_b:
    say: The load bends the column about the centroid, so measure its offset along the longer side from there
    is: b / 2 - a_short
    unit: mm
  e_h: {say: Measure its offset along the shorter side in the same way, is: h / 2 - a_long, unit: mm}
  sigma_0:
    say: Replace the load by a central load and two moments; the central load compresses the section evenly
    is: P / (b * h)
    unit: MPa
  sigma_b:
    say: The moment $Pe_b$ bends the section about $yy$, for which $b$ is the depth and the modulus is $hb^2/6$
    is: 6 * P * e_b / (h * b**2)
    unit: MPa
  sigma_h:
    say: The moment $Pe_h$ bends it about $xx$, for which $h$ is the depth and the modulus is $bh^2/6$
    is: 6 * P * e_h / (b * h**2)
    unit: MPa
  sigma_c:
    say: At the corner nearest the load all three stresses are compressive
    is: sigma_0 + sigma_b + sigma_h
    unit: MPa
  sigma_far:
    say: >-
      At the opposite corner both bending stresses are tensile, and here they
      {if sigma_far > 0}outweigh{else}do not outweigh{end} the direct compression
    is: sigma_b + sigma_h - sigma_0
    also: sigma_c - 2 * sigma_0
    unit: MPa
solution_figures:
  - alt: The section with its diamond-shaped core, the load, and the stress at each corner.
    caption: Corner stresses (tension positive) and the no-tension core
    size: [220, 160]
    draw:
      - section: {shape: rectangle, width: [b, null], depth: [h, null], axes: both}
      - polygon: {through: [[b / 3, h / 2], [b / 2, h / 3], [2 * b / 3, h / 2], [b / 2, 2 * h / 3]], fill: mid}
      - point: {at: [b - a_short, h - a_long], label: $P$}
      - point: {at: [b, h], label: "{-sigma_c}"}
      - point: {at: [0, 0], label: "{sigma_far}", side: below-left}
      - point: {at: [0, h], label: "{sigma_b - sigma_h - sigma_0}", side: above-left}
      - point: {at: [b, 0], label: "{sigma_h - sigma_b - sigma_0}", side: below-right}
ask:
  sigma_c: {prompt: the size of the greatest compressive stress, marks: 5.5, magnitude: true}
  sigma_far: {prompt: the stress at the corner furthest from the load, marks: 1.5, positive: tension}
slips:
  edge-distances:
    instead: {e_b: a_short, e_h: a_long}
    hint: Eccentricity is measured from the centroid, and the distances given are from the edges.
  sides-swapped:
    instead: {e_b: right.e_h, e_h: right.e_b}
    hint: Pair each eccentricity with the side that it runs along. That side is the depth in bending.
  bending-alone:
    instead: {sigma_0: 0}
    hint: An eccentric load still compresses the whole section. Add the direct stress to the bending stresses.
examples:
  - given: {b: 200 mm, h: 150 mm, P: 400 kN, a_long: 50 mm, a_short: 87.5 mm}
    expect: {sigma_c: 31.667 MPa, sigma_far: 5 MPa}
