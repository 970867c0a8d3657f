id: advanced.crane-hook
title: Crane hook of trapezoidal section
level: 3
minutes: 25
us_edition: true
draw:
  d: {range: [60, 140], step: 10, unit: mm}
  b_i: {range: [0.6 * d, 0.9 * d], step: 5, unit: mm}
  b_o: {range: [0.3 * b_i, 0.7 * b_i], step: 5, unit: mm}
  r_i: {range: [0.6 * d, 1.1 * d], step: 5, unit: mm}
  s: {range: [0.75 * r_i, r_i], step: 5, unit: mm}
  P: {range: [4 MPa * b_i * d, 10 MPa * b_i * d], step: 1, unit: kN}
let:
  I_G: d**3 * (b_i**2 + 4 * b_i * b_o + b_o**2) / (36 * (b_i + b_o))
valid: [r_i > 0, d > 0]
require: sigma_i < 200 MPa
statement: >
  The horizontal section X–X through the back of a steel crane hook is a symmetric trapezium {d=} deep, {b_i=} wide at
  the inside edge and {b_o=} wide at the outside. The centre of curvature O is {r_i=} from the inside edge. A load of
  {P=} hangs on a vertical line {if s == r_i}through O{else}{s=} from the inside edge, on the same side as O{end}. Use
  the Winkler–Bach theory of curved bars, and keep five figures in the section's constants.
figure:
  alt: A crane hook with its load and its centre of curvature O, and its trapezoidal section X–X.
  panels:
    - hook: {radius: r_i, depth: d, arm: s, load: P}
    - size: [140, 120]
      caption: Section X–X, inside edge on the right
      draw:
        - polygon: {through: [[0, -b_o / 2], [d, -b_i / 2], [d, b_i / 2], [0, b_o / 2]], fill: hatch}
        - dimension: {from: [0, -b_o / 2], to: [d, -b_i / 2], label: "{d}", side: below}
        - dimension: {from: [0, -b_o / 2], to: [0, b_o / 2], label: "{b_o}", side: left}
        - dimension: {from: [d, -b_i / 2], to: [d, b_i / 2], label: "{b_i}", side: right}
steps:
  A: {say: A trapezium's area is its mean width times its depth, is: (b_i + b_o) * d / 2, unit: mm^2}
  c:
    say: The centroid is nearer the wide inside edge, at this distance from it
    is: d * (b_i + 2 * b_o) / (3 * (b_i + b_o))
    unit: mm
  R: {say: "Curved-bar theory measures from O, so find the radius of the centroid", is: r_i + c, unit: mm}
  r_o: {say: The outside edge is a full depth beyond the inside one, is: r_i + d, unit: mm}
  J:
    say: A fibre's length goes as its radius, so its stiffness goes as $1/r$. Sum this over the tapering width
    show: J = \int \frac{\mathrm{d}A}{r}
    is: (b_i * r_o - b_o * r_i) / d * log(r_o / r_i) - (b_i - b_o)
    unit: mm
  e:
    say: >-
      Bending alone gives no net force, which puts its neutral axis at the radius $A/J$, a distance $e$ inside the
      centroid. (Working with Winkler's constant, $h^2 = R^2 e/(R - e)$, gives the same stresses.)
    is: R - A / J
    unit: mm
  r_n: {say: The bending stress is measured from this neutral radius, is: R - e, unit: mm}
  M:
    say: Move the load to the centroid. It brings a moment, which tends to open the hook
    figure:
      alt: The hook below X–X. The load P hangs at s + c from the centroid of the cut, which carries a pull P and a moment M.
      size: [170, 110]
      draw:
        - circle: {radius: r_o, inner: r_i, from: 180 deg, to: 300 deg, fill: light}
        - cut: {at: [-R, 0], facing: 90 deg, normal: [1, $P$], moment: [1, $M$]}
        - force: {at: [s - r_i, -r_o], value: [1, $P$], length: 30}
        - line: {through: [[s - r_i, 0], [s - r_i, -r_o]], stroke: dashed}
        - dimension: {from: [-R, 0], to: [s - r_i, 0], label: $s + c$, side: below}
    is: P * (s + c)
    unit: kN*m
  sigma_d: {say: It also pulls evenly on the section, is: P / A, unit: MPa}
  sigma_i:
    say: The bending stress varies as a hyperbola, and adds most tension at the inside edge
    show: \sigma = \sigma_d + \frac{M (r_n - r)}{A e r}
    is: sigma_d + M * (r_n - r_i) / (A * e * r_i)
    unit: MPa
  sigma_o:
    say: At the outside edge bending gives compression, which the direct stress relieves
    is: sigma_d + M * (r_n - r_o) / (A * e * r_o)
    also: sigma_d + (sigma_i - sigma_d) * (r_n - r_o) * r_i / ((r_n - r_i) * r_o)
    unit: MPa
solution_figures:
  plot:
    variable: r
    from: r_i
    to: r_o
    x: {label: $r$, unit: mm}
    y: {label: Stress, unit: MPa}
    curves:
      - {is: sigma_d + M * (r_n - r) / (A * e * r), label: Curved bar}
      - {is: sigma_d + M * (R - r) / I_G, label: If straight, stroke: dashed}
    marks:
      - {at: [r_i, sigma_i], label: "{sigma_i} inside", side: right}
      - {at: [r_o, sigma_o], label: "{sigma_o} outside", side: above-right}
ask:
  sigma_i: {prompt: the stress at the inside edge, marks: 8.5, positive: tension, tolerance: 2%}
  sigma_o: {prompt: the stress at the outside edge, marks: 1.5, positive: tension, tolerance: 2%}
slips:
  no-direct-stress:
    instead: {sigma_d: 0 * sigma_d}
    hint: The section carries the load itself as well as its moment, so add $P/A$.
  straight-beam:
    instead: {sigma_i: sigma_d + M * c / I_G, sigma_o: sigma_d - M * (d - c) / I_G}
    hint: In a sharply curved bar the stress is not linear, so $My/I$ does not apply.
  arm-to-edge:
    instead: {M: P * s}
    hint: Measure the lever arm to the centroid of the section, not to its inside edge.
examples:
  - given: {b_i: 50 mm, b_o: 30 mm, d: 60 mm, r_i: 60 mm, s: 50 mm, P: 20 kN}
    expect: {sigma_i: 85.945 MPa, sigma_o: -49.271 MPa}
