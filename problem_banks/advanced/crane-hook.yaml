id: advanced.crane-hook
title: Crane hook of trapezoidal section
level: 3
minutes: 25
draw:
  d: {range: [60, 140], step: 10, unit: mm}
  b_i: {range: [0.6 * d, 0.9 * d], step: 5, unit: mm}
  b_o: {range: [0.3 * b_i, 0.7 * b_i], step: 5, unit: mm}
  r_i: {range: [0.6 * d, 1.1 * d], step: 5, unit: mm}
  s: {range: [0.75 * r_i, r_i], step: 5, unit: mm}
  P: {range: [4 MPa * b_i * d, 10 MPa * b_i * d], step: 1, unit: kN}
valid: [r_i > 0, d > 0]
require: sigma_i < 200 MPa
statement: >
  The horizontal section through the back of a steel crane hook is a symmetric trapezium {d} deep, {b_i} wide at the
  inside edge and {b_o} wide at the outside. The centre of curvature O is {r_i} from the inside edge. A load of {P}
  hangs on a vertical line {s} from the inside edge, on the same side as O. Use the Winkler–Bach theory of curved bars.
figure:
  alt: The curved back of a hook with its load and centre of curvature, and its trapezoidal section.
  panels:
    - size: [240, 240]
      draw:
        - circle: {radius: r_i + d, inner: r_i, from: 100 deg, to: 310 deg, fill: light}
        - line: {through: [[-r_i - d, 0], [-r_i, 0]], stroke: dashed, label: Section}
        - radius: {value: r_i, angle: 130 deg}
        - point: {at: [0, 0], label: O, mark: cross, side: right}
        - line: {through: [[s - r_i, 0], [s - r_i, -r_i - d]], stroke: centre}
        - force: {at: [s - r_i, -r_i - d], value: P}
        - dimension: {from: [-r_i, 0], to: [s - r_i, 0], label: "{s}", side: "on"}
    - size: [140, 120]
      caption: Section (inside edge on the right)
      draw:
        - polygon: {through: [[0, -b_o / 2], [d, -b_i / 2], [d, b_i / 2], [0, b_o / 2]], fill: hatch}
        - dimension: {from: [0, -b_o / 2], to: [d, -b_i / 2], label: "{d}", side: below}
        - dimension: {from: [0, -b_o / 2], to: [0, b_o / 2], label: "{b_o}", side: left}
        - dimension: {from: [d, -b_i / 2], to: [d, b_i / 2], label: "{b_i}", side: right}
steps:
  A: {say: The area of the trapezium, is: (b_i + b_o) * d / 2, unit: mm^2}
  r_o: {say: The radius of the outside edge, is: r_i + d, unit: mm}
  c: {say: The centroid's distance from the inside edge, is: d * (b_i + 2 * b_o) / (3 * (b_i + b_o)), unit: mm}
  R: {say: The radius of the centroid, is: r_i + c, unit: mm}
  J:
    say: Integrate $dA/r$ over the section. Keep extra figures, for nearly equal radii are about to be subtracted
    is: (b_i * r_o - b_o * r_i) / d * log(r_o / r_i) - (b_i - b_o)
    unit: mm
  e:
    say: In pure bending the neutral axis has radius $A/J$, and so lies inside the centroid by
    is: R - (b_i + b_o) * d / (2 * J)
    unit: mm
  M: {say: The load's moment about the centroid tends to open the hook, is: P * (s + c), unit: kN*m}
  sigma_d: {say: The load also pulls directly on the section, is: P / A, unit: MPa}
  sigma_i: {say: At the inside edge bending adds tension, is: sigma_d + M * (c - e) / (A * e * r_i), unit: MPa}
  sigma_o: {say: At the outside edge bending gives compression, is: sigma_d - M * (d - c + e) / (A * e * r_o), unit: MPa}
ask:
  sigma_i: {prompt: the stress at the inside edge, marks: 7, positive: tension, tolerance: 2%}
  sigma_o: {prompt: the stress at the outside edge, marks: 3, positive: tension, tolerance: 2%}
slips:
  no-direct-stress:
    instead: {sigma_d: 0 * sigma_d}
    hint: The section carries the load itself as well as its moment.
  straight-beam:
    instead:
      sigma_i: sigma_d + M * c * 36 * (b_i + b_o) / (d**3 * (b_i**2 + 4 * b_i * b_o + b_o**2))
      sigma_o: sigma_d - M * (d - c) * 36 * (b_i + b_o) / (d**3 * (b_i**2 + 4 * b_i * b_o + b_o**2))
    hint: In a sharply curved bar the stress is not linear, so $My/I$ does not apply.
  arm-to-edge:
    instead: {M: P * s}
    hint: Measure the lever arm to the centroid of the section.
examples:
  - given: {b_i: 50 mm, b_o: 30 mm, d: 60 mm, r_i: 60 mm, s: 50 mm, P: 20 kN}
    expect: {sigma_i: 85.945 MPa, sigma_o: -49.271 MPa}
