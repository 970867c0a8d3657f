id: columns.middle-quarter-formula
kind: formula
title: Greatest eccentricity for no tension in a circle
level: 1
minutes: 9
symbols:
  P: [100, 900, kN]
  D: [300, 500, mm]
  e: [70, 140, mm]
statement: A short solid round column of diameter {D} carries a compressive load {P} at a distance {e} from its axis.
figure:
  draw:
    - section: {shape: round, diameter: D, axes: both}
    - point: {at: [e, 0], label: '{P}', side: above-right}
    - dimension: {from: [0, 0], to: [e, 0], label: '{e}', side: above}
derivation:
  - from: equilibrium
    say: >-
      The load is equivalent to a thrust {P} on the axis and a moment {P * e}. The thrust alone gives a uniform
      compression
    is: sigma_d = P / (pi * D**2 / 4) = 4 * P / (pi * D**2)
  - from: standard
    say: The bending stress at the edge is
    is:
      - Z = pi * D**3 / 32
      - sigma_b = P * e / Z = 32 * P * e / (pi * D**3)
    marks: 1.5
  - say: At the edge furthest from the load the bending stress is tensile
    is: sigma_far(e) = sigma_b - sigma_d = 4 * P / (pi * D**2) * (8 * e / D - 1)
  - from: condition
    say: This is zero at the limit, so the load must stay within a circle whose diameter is a quarter of the column's
    solve: sigma_far(e_limit) = 0
    gives: e_limit = D / 8
    marks: 1.5
ask:
  sigma_far: {prompt: the stress at the edge furthest from the load, unit: Pa, positive: tension}
  e_limit: {prompt: the greatest eccentricity that leaves no tension, unit: m}
agrees_with:
  - template: columns.eccentric-circle
    pin: {d: 0 mm}
    symbols: {P: P, D: D, e: e}
    results: {sigma_far: sigma_far, e_limit: e_limit}
us_edition:
  symbols: {Z: S}
