id: advanced.curved-rectangular-bar
title: Curved bar of rectangular section in pure bending
level: 3
minutes: 15
draw:
  d: {range: [40, 120], step: 10, unit: mm}
  b: {range: [0.4 * d, 0.8 * d], step: 5, unit: mm}
  r_i: {range: [0.6 * d, 1.6 * d], step: 5, unit: mm}
  M: {range: [8 MPa * b * d**2, 22 MPa * b * d**2], step: 0.1, unit: kN*m}
valid: [r_i > 0, d > 0, b > 0]
require: sigma_i < 200 MPa
statement: >
  A curved steel bar has a rectangular section {b=} wide and {d=} deep radially, and its inside surface has a radius of
  {r_i=}. A bending moment of {abs(M)} in the plane of curvature tends to {if M < 0}curl{else}straighten{end} it, and
  there is no direct force. Use the Winkler–Bach theory, in which $h^2 = \frac{R}{A}\int \frac{y^2}{R + y}\,dA$, with
  $R$ the radius of the centroid and $y$ measured outward from it.
figure:
  alt: An arc of a bar with inside radius {r_i} and a couple on each end, and its section, {b} by {d}.
  panels:
    - size: [240, 180]
      points: {O: [0, 0]}
      draw:
        - circle: {radius: r_i + d, inner: r_i, from: 30 deg, to: 150 deg, fill: light}
        - radius: {value: [r_i, "{r_i=}"], angle: 60 deg}
        - dimension: {from: [0, r_i], to: [0, r_i + d], label: "{d}", side: "on"}
        - point: {at: O, mark: cross, side: below}
        - moment: {at: {from: O, length: r_i + d / 2, angle: 150 deg, right: -13, up: -23}, value: M, side: below-left}
        - moment: {at: {from: O, length: r_i + d / 2, angle: 30 deg, right: 13, up: -23}, value: -M, side: below-right}
    - section: {shape: rectangle, width: b, depth: d}
      size: [100, 100]
      caption: Section
steps:
  A: {say: The section is a plain rectangle, is: b * d, unit: mm^2}
  R: {say: "Radii are measured from O, and the centroid is at mid-depth", is: r_i + d / 2, unit: mm}
  h2:
    say: Put $dA = b\,dy$, divide out and integrate. Keep extra figures, for the two terms are nearly equal
    symbol: h^2
    show: h^2 = \frac{R}{d} \int_{-d/2}^{d/2} \left(y - R + \frac{R^2}{R + y}\right) dy
    is: R**3 / d * log((2 * R + d) / (2 * R - d)) - R**2
    unit: mm^2
  sigma:
    say: Sections stay plane but the fibres differ in length, so the stress varies across the depth as a hyperbola
    of: {y: mm}
    is: -M / (A * R) * (1 + R**2 * y / (h2 * (R + y)))
    unit: MPa
  y_i: {is: -d / 2, unit: mm, quiet: true}
  y_o: {is: d / 2, unit: mm, quiet: true}
  sigma_i: {say: "The short inside fibres, at $y_i = -d/2$, are strained most", is: sigma(y_i), unit: MPa}
  sigma_o: {say: "The long outside fibres, at $y_o = d/2$, are strained less", is: sigma(y_o), unit: MPa}
solution_figures:
  plot:
    variable: r
    from: r_i
    to: r_i + d
    x: {label: $r$, unit: mm}
    y: {label: Stress, unit: MPa}
    curves:
      - {is: sigma(r - R), label: Curved bar}
      - {is: 12 * M * (R - r) / (b * d**3), label: If straight, stroke: dashed}
    marks:
      - {at: [r_i, sigma_i], label: "{sigma_i} inside", side: right}
      - {at: [r_i + d, sigma_o], label: "{sigma_o} outside", side: above-right}
ask:
  h2: {prompt: the section constant $h^2$, marks: 3}
  sigma_i: {prompt: the stress at the inside surface, marks: 2, positive: tension}
  sigma_o: {prompt: the stress at the outside surface, marks: 2, positive: tension}
slips:
  straight-beam:
    instead: {sigma_i: 6 * M / (b * d**2), sigma_o: -6 * M / (b * d**2)}
    hint: In a sharply curved bar the stress is not linear, so $My/I$ does not apply.
  inside-radius:
    when: r_i > d / 2
    instead: {R: r_i}
    hint: $R$ is the radius of the centroid, not of the inside surface.
  y-reversed:
    instead: {sigma_i: -right.sigma_o, sigma_o: -right.sigma_i}
    hint: Measure $y$ outward. The larger stress is on the inside.
examples:
  - given: {b: 50 mm, d: 100 mm, r_i: 150 mm, M: 8 kN*m}
    expect: {h2: 866.05 mm^2, sigma_i: 115.16 MPa, sigma_o: -81.899 MPa}
