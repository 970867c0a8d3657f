id: bending.shear-circle-formula
kind: formula
title: Shear stress in a circular section
level: 2
minutes: 13
symbols:
  V: [10, 100, kN]
  R: [80, 120, mm]
  y: [15, 70, mm]
working:
  u: m
statement: >-
  A solid circular section of radius {R} carries a vertical shear force {V}. A level layer lies a distance {y} from
  the neutral axis. The vertical shear stress is taken as uniform across the layer.
figure:
  draw:
    - section: {shape: round, diameter: [2 * R, null], axes: neutral, levels: [{y: y}]}
    - radius: {value: R, angle: -50 deg}
    - dimension: {from: [0, 0], to: [0, y], label: '{y}', side: right}
derivation:
  - from: geometry
    say: The width at a height {u} above the neutral axis is a chord
    is: b(u) = 2 * sqrt(R**2 - u**2)
  - from: definition
    say: Sum strips for the first moment of the area beyond the layer
    is: Q = integral(u * b, u, y, R) = 2 / 3 * (R**2 - y**2)**(3 / 2)
    marks: 2
  - from: standard
    say: For a circle
    is: I = pi * R**4 / 4
    marks: 0.5
  - from: standard
    say: Put these into the shear formula. The stress varies as a parabola
    is: tau_y(y) = V * Q / (I * b(y)) = V * (R**2 - y**2) / (3 * I) = 4 * V * (R**2 - y**2) / (3 * pi * R**4)
    marks: 2.5
  - say: It is greatest at the neutral axis, where it is 4/3 of the mean
    is: tau_max = tau_y(0) = 4 * V / (3 * pi * R**2)
ask:
  tau_y: {prompt: the size of the vertical shear stress in the layer, unit: Pa, magnitude: true}
  tau_max: {prompt: the greatest shear stress, unit: Pa, magnitude: true}
agrees_with:
  - template: bending.shear-circle
    symbols: {V: V, R: d / 2, y: y}
    results: {tau_y: tau_y, tau_max: tau_max}
