id: advanced.curved-rectangle-constant-formula
kind: formula
title: The constant of a curved bar of rectangular section
level: 3
minutes: 9
symbols:
  R: [80, 200, mm]
  d: [40, 120, mm]
working:
  b: [20, 60, mm]
  y: [-15, 15, mm]
latex: {h2: h^2}
statement: >-
  A curved bar has a rectangular section of radial depth {d}, whose centroid lies at a radius {R}. With $A$ the area
  of the section and $y$ measured outward from its centroid, the constant in the Winkler-Bach theory is $h^2 =
  \frac{R}{A}\int \frac{y^2}{R + y}\,\mathrm{d}A$.
figure:
  alt: A rectangle of radial depth {d} whose centroid is {R} from the axis of curvature.
  size: [240, 110]
  draw:
    - rect: {from: [R - d / 2, -b / 2], to: [R + d / 2, b / 2], fill: light}
    - line: {through: [[0, -b], [0, b]], stroke: centre}
    - text: {at: [0, b], label: Axis of curvature, side: above}
    - point: {at: [R, 0], label: G, side: right}
    - dimension: {from: [0, -b / 2], to: [R, 0], label: '{R}', side: below}
    - dimension: {from: [R - d / 2, b / 2], to: [R + d / 2, b / 2], label: '{d}', side: above}
derivation:
  - from: geometry
    say: Let the width be {b}. A strip has area $b\,\mathrm{d}y$, and the whole area is
    is: A = b * d
  - from: definition
    say: Divide out the fraction under the integral
    is: f(y) = y**2 / (R + y) = y - R + R**2 / (R + y)
  - say: Integrate over the depth. The first term gives nothing, by symmetry
    is: S = integral(f * b, y, -d / 2, d / 2) = b * (R**2 * log((2 * R + d) / (2 * R - d)) - R * d)
    marks: 2
  - from: definition
    say: The width cancels
    is: h2 = R / A * S = R**3 / d * log((2 * R + d) / (2 * R - d)) - R**2
ask:
  h2: {prompt: the constant of the section, unit: m^2}
agrees_with:
  - template: advanced.curved-rectangular-bar
    symbols: {R: r_i + d / 2, d: d}
    results: {h2: h2}
