id: columns.middle-third-formula
kind: formula
title: Greatest eccentricity for no tension in a rectangle
level: 1
minutes: 5
symbols:
  b: [300, 500, mm]
  h: [150, 280, mm]
working:
  P: [100, 900, kN]
  e: [60, 140, mm]
statement: >-
  A short column has a rectangular section {b} by {h}. It carries a compressive load that is offset from the centroid
  by {e}, parallel to the side {b}. There must be no tension anywhere in the section.
figure:
  draw:
    - section: {shape: rectangle, width: b, depth: h, axes: both}
    - point: {at: [0.65 * b, h / 2], label: Load, side: above-right}
    - dimension: {from: [b / 2, h / 2], to: [0.65 * b, h / 2], label: '{e}', side: above}
derivation:
  - from: equilibrium
    say: >-
      The load {P} is equivalent to an equal thrust at the centroid and a moment {P * e}. The thrust alone gives a
      uniform compression
    is: sigma_d = P / (b * h)
  - from: standard
    say: The moment bends the section across {b}. The bending stress at the two edges is
    is:
      - Z = h * b**2 / 6
      - sigma_b = P * e / Z = 6 * P * e / (h * b**2)
  - from: condition
    say: >-
      Tension first appears at the edge further from the load, when the two are equal. The load must stay in the
      middle third
    solve: at(sigma_b - sigma_d, e, e_limit) = 0
    gives: e_limit = b / 6
ask:
  e_limit: {prompt: the greatest eccentricity allowed, unit: m}
agrees_with:
  - template: columns.eccentric-rectangle
    symbols: {b: b, h: h}
    results: {e_limit: e_limit}
us_edition:
  symbols: {Z: S}
