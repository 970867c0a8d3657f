id: springs.in-series
title: Two close-coiled springs end to end
level: 2
minutes: 14
draw:
  d_1: {choose: [8, 9, 10], unit: mm}
  D_1: {range: [70, 100], step: 5, unit: mm}
  n_1: {range: [10, 16], step: 1}
  d_2: {choose: [5, 6, 7], unit: mm}
  D_2: {range: [40, 60], step: 5, unit: mm}
  n_2: {range: [10, 18], step: 1}
  W: {range: [100, 350], step: 25, unit: N}
  G: {choose: [80, 82, 84], unit: GPa}
require: 0.2 < k_1 / k_2 < 5
statement: >
  Two close-coiled steel springs hang end to end and carry {W}. Spring 1 has {n_1} active turns of {d_1} wire at a mean diameter
  of {D_1}; spring 2 has {n_2} of {d_2} wire at {D_2}. Take {G=}, and ignore direct shear, curvature and their own weight.
figure:
  alt: Spring 1 hangs from a ceiling and spring 2 from it, with {W} at the bottom.
  size: [90, 170]
  draw:
    - ground: [[1, 4], [-1, 4]]
    - spring: {from: [0, 4], to: [0, 2], radius: 16, label: Spring 1}
    - spring: {from: [0, 2], to: [0, 0], label: Spring 2}
    - force: {at: [0, 0], value: W}
steps:
  k_1: {say: The stiffness of spring 1, is: G * d_1**4 / (8 * D_1**3 * n_1), unit: N/mm}
  k_2: {say: The stiffness of spring 2, is: G * d_2**4 / (8 * D_2**3 * n_2), unit: N/mm}
  k: {say: "Each carries the whole load, so their deflections add", from: 1 / k = 1 / k_1 + 1 / k_2, is: k_1 * k_2 / (k_1 + k_2), unit: N/mm}
  delta: {say: The total deflection, is: W / k, unit: mm}
  tau_1: {say: The stress in spring 1, is: 8 * W * D_1 / (pi * d_1**3), unit: MPa}
  tau_2: {say: The stress in spring 2, is: 8 * W * D_2 / (pi * d_2**3), unit: MPa}
ask:
  k: {prompt: the stiffness of the pair, marks: 4}
  delta: {prompt: the total deflection, magnitude: true}
  tau_1: {prompt: the greatest shear stress in spring 1, magnitude: true}
  tau_2: {prompt: the greatest shear stress in spring 2, magnitude: true}
slips:
  stiffnesses-added: {instead: {k: k_1 + k_2}, hint: Springs end to end are softer than either alone.}
  load-shared: {instead: {W: W / 2}, hint: Each spring carries the whole load.}
examples:
  - given: {d_1: 8 mm, D_1: 80 mm, n_1: 12, d_2: 6 mm, D_2: 50 mm, n_2: 15, W: 250 N, G: 80 GPa}
    expect: {k: 3.3936 N/mm, delta: 73.669 mm, tau_1: 99.472 MPa, tau_2: 147.37 MPa}
