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
statement: >
  A curved steel bar has a rectangular section {b} wide and {d} deep radially, and its inside surface has a radius of
  {r_i}. A bending moment of {abs(M)} in the plane of curvature tends to {if M < 0}curl{else}straighten{end} it, and
  there is no direct force. Use the Winkler–Bach theory, in which $h^2 = \frac{R}{A}\int \frac{y^2}{R + y}\,dA$, with
  $R$ the radius of the centroid and $y$ measured outward from it.
figure:
  alt: An arc of a bar with inside radius {r_i} and a couple on each end, and its section, {b} by {d}.
  panels:
    - size: [240, 180]
      points: {O: [0, 0]}
      draw:
        - circle: {radius: r_i + d, inner: r_i, from: 40 deg, to: 140 deg, fill: light}
        - radius: {value: r_i, angle: 75 deg}
        - point: {at: O, mark: cross}
        - moment: {at: {from: O, length: r_i + d / 2, angle: 140 deg, right: -14, up: -16}, value: M, side: left}
        - moment: {at: {from: O, length: r_i + d / 2, angle: 40 deg, right: 14, up: -16}, value: -M, side: right}
    - section: {shape: rectangle, width: b, depth: d}
      size: [100, 100]
      caption: Section
steps:
  A: {say: The area of the section, is: b * d, unit: mm^2}
  R: {say: The centroid is at mid-depth, is: r_i + d / 2, unit: mm}
  h2:
    say: Integrate over the rectangle. Keep extra figures, for the two terms are nearly equal
    symbol: h^2
    is: R**3 / d * log((2 * R + d) / (2 * R - d)) - R**2
    unit: mm^2
  sigma:
    say: The stress varies across the depth as a hyperbola
    of: {y: mm}
    is: -M / (A * R) * (1 + R**2 * y / (h2 * (R + y)))
    unit: MPa
  sigma_i: {say: The short inside fibres are strained most, is: sigma(-d / 2), unit: MPa}
  sigma_o: {say: The outside surface is half the depth beyond the centroid, is: sigma(d / 2), unit: MPa}
solution_figures:
  section: {shape: rectangle, width: b, depth: d, stress: {is: sigma(y - d / 2), title: Stress}}
  caption: The inside surface is at the bottom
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
