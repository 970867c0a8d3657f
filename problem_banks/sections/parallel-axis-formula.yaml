id: sections.parallel-axis-formula
kind: formula
title: The parallel axis theorem
level: 1
minutes: 9
us_edition: true
symbols:
  I_G: [200, 2000, cm^4]
  A: [20, 90, cm^2]
  h: [30, 120, mm]
working:
  y: m
statement: >-
  A plane area {A} has a second moment {I_G} about an axis through its centroid G. A parallel axis AB, in the same
  plane, lies at a distance {h} from the first.
figure:
  alt: An area with an axis through its centroid G, and a parallel axis AB at a distance {h} below it.
  size: [220, 130]
  draw:
    - curve:
        x: (1.3 + 0.12 * cos(3 * t)) * cos(t)
        y: (0.8 + 0.1 * sin(2 * t)) * sin(t)
        from: 0
        to: 2 * pi
        fill: light
    - line: {through: [[-2, 0], [2, 0]], stroke: centre}
    - point: {at: [0, 0], label: G, side: above}
    - text: {at: [-0.7, -0.35], label: Area $A$}
    - line: [[-2, -1.4], [2, -1.4]]
    - text: {at: [-2, -1.4], label: A, side: left}
    - text: {at: [2, -1.4], label: B, side: right}
    - dimension: {from: [1.8, -1.4], to: [1.8, 0], label: '{h}', side: on}
derivation:
  - from: definition
    say: Let an element $\mathrm{d}A$ lie {y} from the centroidal axis, on the side away from AB. Then
    is:
      - area(1) = A
      - area(y**2) = I_G
    marks: 1.5
  - from: definition
    say: The first moment about an axis through the centroid is zero
    is: area(y) = 0
  - from: definition
    say: The element lies a distance {y + h} from AB. Expand the square, and sum each term
    is: I_AB = area((y + h)**2) = area(y**2) + 2 * h * area(y) + h**2 * area(1) = I_G + A * h**2
    marks: 2.5
ask:
  I_AB: {prompt: the second moment of area about AB, unit: m^4}
agrees_with:
  - template: sections.triangle
    symbols: {I_G: I_G, A: b * h / 2, h: h / 3}
    results: {I_AB: I_base}
