id: bending.shear-triangle-formula
kind: formula
title: Shear stress in a triangular section
level: 3
minutes: 13
symbols:
  V: [10, 100, kN]
  b: [100, 200, mm]
  h: [150, 250, mm]
working:
  x: m
  x_0: m
statement: >-
  A beam's section is an isosceles triangle with a level base {b} and height {h}. It carries a vertical shear force
  {V}. At each level the vertical shear stress, the only one considered, is taken as uniform across the width.
figure:
  section: {shape: triangle, width: b, depth: h, axes: neutral}
derivation:
  - from: geometry
    say: >-
      The neutral axis is {2 * h / 3} below the apex. For a level {x} below the apex, the width, the area above it and
      the height of that area's centroid over the neutral axis are
    is:
      - b_x = b * x / h
      - A = b_x * x / 2
      - y_bar = 2 * h / 3 - 2 * x / 3
    marks: 2
  - from: standard
    say: For a triangle, about its centroid
    is: I = b * h**3 / 36
    marks: 0.5
  - from: standard
    say: Put these into the shear formula
    is: tau(x) = V * A * y_bar / (I * b_x) = 12 * V * x * (h - x) / (b * h**3)
    marks: 1.5
  - from: condition
    say: The stress is greatest where its gradient is zero
    solve: at(derivative(tau, x), x, x_0) = 0
    gives: x_0 = h / 2
  - say: That is at half the height, not at the neutral axis
    is: tau_max = tau(x_0) = 3 * V / (b * h)
  - say: At the neutral axis
    is: tau_NA = tau(2 * h / 3) = 8 * V / (3 * b * h)
ask:
  tau_max: {prompt: the greatest shear stress, unit: Pa, magnitude: true}
  tau_NA: {prompt: the shear stress at the neutral axis, unit: Pa, magnitude: true}
agrees_with:
  - template: bending.shear-triangle
    symbols: {V: V, b: b, h: h}
    results: {tau_max: tau_max, tau_NA: tau_NA}
