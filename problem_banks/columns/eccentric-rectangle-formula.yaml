id: columns.eccentric-rectangle-formula
kind: formula
title: Stresses in a rectangular column under an eccentric load
level: 1
minutes: 9
symbols:
  P: [100, 900, kN]
  b: [300, 500, mm]
  h: [150, 280, mm]
  e: [90, 140, mm]
statement: >-
  A short column has a rectangular section {b} by {h}. It carries a compressive load {P} at a distance {e} from the
  centroid, measured parallel to the side {b}.
figure:
  draw:
    - section: {shape: rectangle, width: b, depth: h, axes: both}
    - point: {at: [b / 2 + e, h / 2 + 0], label: '{P}', side: above-right}
    - dimension: {from: [b / 2, h / 2], to: [b / 2 + e, h / 2], label: '{e}', side: above}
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
    marks: 1.5
  - say: At the edge nearer the load both are compressive
    is: sigma_c = sigma_d + sigma_b = P / (b * h) * (1 + 6 * e / b)
  - say: At the opposite edge the bending stress is tensile
    is: sigma_far = sigma_b - sigma_d = P / (b * h) * (6 * e / b - 1)
    marks: 1.5
ask:
  sigma_c: {prompt: the size of the compressive stress at the edge nearer the load, unit: Pa, magnitude: true}
  sigma_far: {prompt: the stress at the opposite edge, unit: Pa, positive: tension}
agrees_with:
  - template: columns.eccentric-rectangle
    symbols: {P: P, b: b, h: h, e: e}
    results: {sigma_c: sigma_c, sigma_far: sigma_far}
us_edition:
  symbols: {Z: S}
