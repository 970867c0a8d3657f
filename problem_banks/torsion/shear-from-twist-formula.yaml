id: torsion.shear-from-twist-formula
kind: formula
title: Shear strain and stress in a twisted shaft
level: 1
minutes: 5
symbols:
  G: [25, 85, GPa]
  theta: [0.5, 4, deg]
  L: [1, 3, m]
  r: [10, 60, mm]
statement: >-
  A round shaft of length {L} and modulus of rigidity {G} is twisted so that one end turns through a small angle
  {theta}, in radians, relative to the other. A point lies at radius {r}.
figure:
  alt: A shaft of length {L} is held at one end and twisted at the other, where a radius {r} turns through {theta}.
  panels:
    - {size: [220, 100], bar: {segments: {length: L}, walls: start, twist: [1, null]}}
    - caption: Free end
      size: [100, 100]
      draw:
        - circle: {radius: 1, fill: light}
        - line: {through: [[0, 0], [0.8, 0]], label: '{r}', side: below}
        - line: {through: [[0, 0], {length: 0.8, angle: 45 deg}], stroke: dashed}
        - point: {at: [0.8, 0]}
        - angle: {to: 45 deg, label: '{theta}', radius: 20}
derivation:
  - from: geometry
    say: Sections stay plane and radii stay straight, so at the turning end the point moves round an arc
    is: s = r * theta
  - from: definition
    say: A line through it that was parallel to the axis tilts by a small angle, which is the shear strain
    is: gamma = s / L = r * theta / L
  - from: hooke
    say: So the shear stress is in proportion to the radius
    is: tau = G * gamma = G * r * theta / L
ask:
  gamma: {prompt: the shear strain at the point, magnitude: true}
  tau: {prompt: the shear stress at the point, unit: Pa, magnitude: true}
agrees_with:
  - template: torsion.stress-and-twist
    symbols: {G: G, theta: theta, L: L, r: D / 2}
    results: {tau: tau_max, gamma: tau_max / G}
