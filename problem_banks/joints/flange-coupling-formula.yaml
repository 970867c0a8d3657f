id: joints.flange-coupling-formula
kind: formula
title: Shear stress in the bolts of a flange coupling
subtopic: connections
level: 1
minutes: 6
symbols:
  T: [1, 12, kN*m]
  n: [4, 12]
  D: [120, 280, mm]
  d: [10, 20, mm]
statement: >
  A flange coupling carries a torque {T} through {n} fitted bolts, each of diameter {d}, which are evenly spaced on a
  circle of diameter {D}. Friction between the flanges is ignored.
figure:
  alt: A flange with bolts of diameter {d} evenly spaced on a circle of diameter {D}.
  caption: Drawn for $n = 6$
  size: [140, 140]
  bolt_circle: {diameter: D, count: 6, bolt: d}
derivation:
  - from: equilibrium
    say: Each bolt carries the same force along the circle, and their moments about the axis add up to the torque
    solve: n * F * D / 2 = T
    gives: F = 2 * T / (n * D)
    marks: 2
  - from: definition
    say: Each bolt is in single shear
    is: tau = F / (pi * d**2 / 4) = 8 * T / (pi * n * D * d**2)
ask:
  F: {prompt: the shear force on each bolt, unit: N, magnitude: true}
  tau: {prompt: the average shear stress in the bolts, unit: Pa, magnitude: true}
agrees_with:
  - template: joints.flange-coupling
    symbols: {T: T, n: n, D: D, d: d}
    results: {F: F, tau: tau}
