id: columns.biaxial-eccentric-formula
kind: formula
title: Stresses in a column loaded off both axes
level: 2
minutes: 9
symbols:
  P: [100, 900, kN]
  b: [300, 500, mm]
  h: [200, 300, mm]
  e_b: [70, 140, mm]
  e_h: [40, 90, mm]
statement: >-
  A short column has a rectangular section {b} by {h}. It carries a compressive load {P} that is offset from the
  centroid by {e_b} parallel to the side {b} and by {e_h} parallel to the side {h}.
figure:
  draw:
    - section: {shape: rectangle, width: b, depth: h, axes: both}
    - point: {at: [b / 2 + e_b, h / 2 + e_h], label: '{P}', side: above-right}
    - dimension: {from: [b / 2, h / 2 + e_h], to: [b / 2 + e_b, h / 2 + e_h], label: '{e_b}', side: above}
    - dimension: {from: [b / 2 + e_b, h / 2], to: [b / 2 + e_b, h / 2 + e_h], label: '{e_h}', side: right}
derivation:
  - from: equilibrium
    say: >-
      The load is equivalent to a thrust {P} at the centroid and moments {P * e_b} and {P * e_h}. The thrust alone
      gives a uniform compression
    is: sigma_d = P / (b * h)
  - from: standard
    say: Each moment, over its own section modulus, gives a bending stress at the edges
    is:
      - sigma_b = P * e_b / (h * b**2 / 6) = 6 * P * e_b / (h * b**2)
      - sigma_h = P * e_h / (b * h**2 / 6) = 6 * P * e_h / (b * h**2)
    marks: 2
  - say: At the corner nearest the load all three are compressive
    is: sigma_c = sigma_d + sigma_b + sigma_h = P / (b * h) * (1 + 6 * e_b / b + 6 * e_h / h)
  - say: At the opposite corner both bending stresses are tensile
    is: sigma_far = sigma_b + sigma_h - sigma_d = P / (b * h) * (6 * e_b / b + 6 * e_h / h - 1)
ask:
  sigma_c: {prompt: the size of the compressive stress at the corner nearest the load, unit: Pa, magnitude: true}
  sigma_far: {prompt: the stress at the opposite corner, unit: Pa, positive: tension}
agrees_with:
  - template: columns.biaxial-eccentric
    symbols: {P: P, b: b, h: h, e_b: b / 2 - a_short, e_h: h / 2 - a_long}
    results: {sigma_c: sigma_c, sigma_far: sigma_far}
