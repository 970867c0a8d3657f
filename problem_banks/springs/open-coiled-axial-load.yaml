id: springs.open-coiled-axial-load
title: Open-coiled spring under an axial pull
level: 3
minutes: 18
draw:
  d: {choose: [8, 10, 12], unit: mm}
  D: {range: [8 * d, 13 * d], step: 5, unit: mm}
  n: {range: [8, 14], step: 1}
  alpha: {range: [16, 30], step: 2, unit: deg}
  W: {range: [150, 500], step: 25, unit: N}
  E: {choose: [200, 205, 210], unit: GPa}
  G: {choose: [78, 80], unit: GPa}
require: delta < l * sin(alpha) / 5
statement: >
  An open-coiled spring has {n} turns of {d} wire, a mean diameter of {D} and a helix angle of {alpha} to the plane square to its
  axis. One end is held; the other is free to turn and carries an axial pull of {W}. Take {E=} and {G=}, and ignore direct
  stresses and curvature.
figure:
  helix: {diameter: D, wire: d, angle: alpha, pull: W, top: fixed}
steps:
  R: {say: The coil radius, is: D / 2, unit: mm}
  l: {say: The length of the sloping wire, is: pi * D * n / cos(alpha), unit: mm}
  M_t: {say: Part of the moment $WR$ twists the wire, is: W * R * cos(alpha), unit: N*m}
  M_b: {say: The rest bends it, is: W * R * sin(alpha), unit: N*m}
  J: {say: The polar second moment of the wire, is: pi * d**4 / 32, unit: mm^4}
  I: {say: Its second moment in bending, is: J / 2, unit: mm^4}
  delta: {say: Twisting and bending both extend the spring, is: R * l * (M_t * cos(alpha) / (G * J) + M_b * sin(alpha) / (E * I)), unit: mm}
  phi: {say: They turn the end in opposite senses, is: l * (M_t * sin(alpha) / (G * J) - M_b * cos(alpha) / (E * I)), unit: deg}
  tau: {say: The shear stress from twisting, is: M_t * d / (2 * J), unit: MPa}
  sigma: {say: The bending stress, is: M_b * d / (2 * I), unit: MPa}
ask:
  delta: {prompt: the extension, marks: 4, magnitude: true}
  phi: {prompt: the rotation of the free end about the axis, marks: 3, magnitude: true}
  tau: {prompt: the greatest shear stress from the twisting moment alone, marks: 1.5, magnitude: true}
  sigma: {prompt: the greatest bending stress, marks: 1.5, magnitude: true}
slips:
  flat-turns: {instead: {l: pi * D * n}, hint: A sloping turn is longer than a flat one.}
  moments-swapped: {instead: {M_t: right.M_b, M_b: right.M_t}, hint: At a small helix angle the wire is mainly twisted.}
  rotations-added:
    instead: {phi: l * (M_t * sin(alpha) / (G * J) + M_b * cos(alpha) / (E * I))}
    hint: Twisting and bending turn the end in opposite senses.
examples:
  - given: {d: 10 mm, D: 100 mm, n: 10, alpha: 20 deg, W: 300 N, E: 200 GPa, G: 80 GPa}
    expect: {delta: 31.178 mm, phi: 2.3516 deg, tau: 71.787 MPa, sigma: 52.257 MPa}
