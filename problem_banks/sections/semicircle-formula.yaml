id: sections.semicircle-formula
kind: formula
title: Centroid and second moments of a semicircle
level: 2
minutes: 13
us_edition: true
symbols:
  r: [20, 200, mm]
working:
  s: m
  theta: rad
statement: A semicircular area has a radius {r}.
figure:
  alt: A semicircle of radius {r} stands on its straight edge, with its centroid G above that edge.
  size: [200, 110]
  draw:
    - circle: {radius: r, from: 0, to: 180 deg, fill: light}
    - radius: {value: r, angle: 35 deg}
    - point: {at: [0, 0.424 * r], label: G, side: above}
    - dimension: {from: [0, 0], to: [0, 0.424 * r], label: '{y_bar}', side: left}
derivation:
  - from: geometry
    say: >-
      An element at radius {s} and angle {theta} from the straight edge has area $s\,\mathrm{d}s\,\mathrm{d}\theta$.
      The whole area, and the element's height, are
    is:
      - A = pi * r**2 / 2
      - y = s * sin(theta)
  - from: definition
    say: The first moment about the straight edge is
    is: >-
      Q = integral(integral(y * s, s, 0, r), theta, 0, pi) = r**3 / 3 * integral(sin(theta), theta, 0, pi) = 2 * r**3
      / 3
    marks: 1.5
  - from: definition
    say: The centroid's height is the first moment over the area
    is: y_bar = Q / A = 4 * r / (3 * pi)
  - from: definition
    say: The second moment about the straight edge is
    is: >-
      I_base = integral(integral(y**2 * s, s, 0, r), theta, 0, pi) = r**4 / 4 * integral(sin(theta)**2, theta, 0, pi)
      = pi * r**4 / 8
    marks: 2
  - from: standard
    say: Move to the centroid with the parallel axis theorem
    is: I_G = I_base - A * y_bar**2 = (pi / 8 - 8 / (9 * pi)) * r**4
    marks: 1.5
ask:
  y_bar: {prompt: the distance of the centroid from the straight edge, unit: m}
  I_base: {prompt: the second moment of area about the straight edge, unit: m^4}
  I_G: {prompt: the second moment of area about the centroidal axis parallel to the straight edge, unit: m^4}
agrees_with:
  - template: sections.notched-rectangle
    pin: {r_top: 0 mm}
    when: r_base > 0
    symbols: {r: r_base}
    results: {I_base: b * h**3 / 3 - I_base}
