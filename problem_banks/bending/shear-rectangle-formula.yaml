id: bending.shear-rectangle-formula
kind: formula
title: Shear stress in a rectangular section
level: 2
minutes: 9
symbols:
  V: [10, 100, kN]
  b: [50, 150, mm]
  d: [200, 300, mm]
  y: [20, 90, mm]
statement: >-
  A rectangular section, {b} wide and {d} deep, carries a shear force {V} along its depth. A layer lies a distance {y}
  from the neutral axis.
figure:
  draw:
    - section: {shape: rectangle, width: b, depth: d, axes: neutral, levels: [{y: d / 2 + y}]}
    - dimension: {from: [b, d / 2], to: [b, d / 2 + y], label: '{y}', side: right}
derivation:
  - from: geometry
    say: The area beyond the layer, and the distance of its centroid from the neutral axis, are
    is:
      - A = b * (d / 2 - y)
      - y_bar = 1 / 2 * (d / 2 + y)
    marks: 1.5
  - from: standard
    say: For a rectangle
    is: I = b * d**3 / 12
    marks: 0.5
  - from: standard
    say: Put these into the shear formula. The stress varies as a parabola
    is: tau_y(y) = V * A * y_bar / (I * b) = V / (2 * I) * (d**2 / 4 - y**2) = 6 * V / (b * d**3) * (d**2 / 4 - y**2)
    marks: 2
  - say: It is greatest at the neutral axis, where it is 1.5 times the mean
    is: tau_max = tau_y(0) = 3 * V / (2 * b * d)
ask:
  tau_y: {prompt: the size of the shear stress in the layer, unit: Pa, magnitude: true}
  tau_max: {prompt: the greatest shear stress, unit: Pa, magnitude: true}
agrees_with:
  - template: bending.shear-rectangle
    symbols: {V: V, b: b, d: d, y: y}
    results: {tau_y: tau_y, tau_max: tau_max}
