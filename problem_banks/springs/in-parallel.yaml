id: springs.in-parallel
title: Two close-coiled springs, one inside the other
level: 2
minutes: 14
draw:
  d_1: {choose: [10, 12, 14], unit: mm}
  D_1: {range: [90, 120], step: 5, unit: mm}
  n_1: {range: [8, 12], step: 1}
  d_2: {choose: [6, 7, 8], unit: mm}
  D_2: {range: [45, 65], step: 5, unit: mm}
  n_2: {range: [12, 16], step: 1}
  W: {range: [600, 1800], step: 100, unit: N}
  G: {choose: [80, 82, 84], unit: GPa}
require: [0.2 < k_1 / k_2 < 5, "max(tau_1, tau_2) < 450 MPa"]
statement: >
  Two close-coiled steel springs of the same free length stand one inside the other, and share {W} through a rigid plate. The
  outer has {n_1} active turns of {d_1} wire at a mean diameter of {D_1}; the inner has {n_2} of {d_2} wire at {D_2}. The coils
  do not close up. Take {G=}, and ignore direct shear and curvature.
figure:
  alt: A section through one spring inside another, under a plate that carries {W}.
  size: [170, 150]
  draw:
    - ground: [[-3, 0], [3, 0]]
    - rect: {from: [-2.6, 4], to: [2.6, 4.3], fill: dark}
    - repeat:
        count: 5
        draw: [circle: {at: [-2, 0.25 + 0.78 * i], radius: 0.25, fill: mid}, circle: {at: [2, 0.63 + 0.78 * i], radius: 0.25, fill: mid}]
    - repeat:
        count: 7
        draw: [circle: {at: [-1, 0.16 + 0.57 * i], radius: 0.16, fill: light}, circle: {at: [1, 0.42 + 0.57 * i], radius: 0.16, fill: light}]
    - force: {at: [0, 4.3], value: W, push: true}
steps:
  k_1: {say: The stiffness of the outer spring, is: G * d_1**4 / (8 * D_1**3 * n_1), unit: N/mm}
  k_2: {say: The stiffness of the inner spring, is: G * d_2**4 / (8 * D_2**3 * n_2), unit: N/mm}
  delta: {say: "They deflect equally, so their stiffnesses add", is: W / (k_1 + k_2), unit: mm}
  W_1: {say: The load on the outer spring, is: k_1 * delta, unit: N}
  W_2: {say: The load on the inner spring, is: k_2 * delta, also: W - W_1, unit: N}
  tau_1: {say: The stress in the outer spring, is: 8 * W_1 * D_1 / (pi * d_1**3), unit: MPa}
  tau_2: {say: The stress in the inner spring, is: 8 * W_2 * D_2 / (pi * d_2**3), unit: MPa}
ask:
  delta: {prompt: the deflection, marks: 3, magnitude: true}
  W_1: {prompt: the load on the outer spring, magnitude: true}
  W_2: {prompt: the load on the inner spring, magnitude: true}
  tau_1: {prompt: the greatest shear stress in the outer spring, magnitude: true}
  tau_2: {prompt: the greatest shear stress in the inner spring, magnitude: true}
slips:
  halves: {instead: {W_1: W / 2, W_2: W / 2}, hint: The stiffer spring takes more of the load.}
  series-rule: {instead: {delta: W / k_1 + W / k_2}, hint: These springs share the load and not the deflection.}
examples:
  - given: {d_1: 12 mm, D_1: 100 mm, n_1: 10, d_2: 8 mm, D_2: 60 mm, n_2: 14, W: 1500 N, G: 80 GPa}
    expect: {W_1: 907.33 N, W_2: 592.67 N, delta: 43.756 mm, tau_1: 133.71 MPa, tau_2: 176.86 MPa}
