id: springs.in-series
title: Two close-coiled springs end to end
level: 2
minutes: 14
us_edition: true
draw:
  d_1: {choose: [8, 9, 10], unit: mm}
  D_1: {range: [70, 100], step: 5, unit: mm}
  n_1: {range: [10, 16], step: 1}
  d_2: {choose: [5, 6, 7], unit: mm}
  D_2: {range: [40, 60], step: 5, unit: mm}
  n_2: {range: [10, 18], step: 1}
  W: {range: [100, 350], step: 25, unit: N}
  G: {choose: [80, 82, 84], unit: GPa}
require: [0.2 < k_1 / k_2 < 5, W / k_1 < n_1 * d_1, W / k_2 < n_2 * d_2]
statement: >
  Two close-coiled helical springs of round steel wire hang end to end, and carry an axial load of {W}. Spring 1 has
  {n_1} active turns, a wire diameter of {d_1} and a mean coil diameter of {D_1}. Spring 2 has {n_2} active turns, a
  wire diameter of {d_2} and a mean coil diameter of {D_2}. Take {G=}, and ignore direct shear, the effect of the wire's
  curvature and the springs' own weight.
figure:
  alt: Spring 1 hangs from a ceiling and spring 2 from it, with {W} at the bottom.
  size: [90, 190]
  draw:
    - ground: [[1, 4], [-1, 4]]
    - spring: {from: [0, 4], to: [0, 2], radius: 18, label: "Spring 1, {n_1} turns\nØ{D_1} coil, Ø{d_1} wire"}
    - spring: {from: [0, 2], to: [0, 0], radius: 12, label: "Spring 2, {n_2} turns\nØ{D_2} coil, Ø{d_2} wire"}
    - point: {at: [0, 2], mark: ring}
    - force: {at: [0, 0], value: W, length: 32}
steps:
  k_1:
    say: "Find the stiffness of spring 1 alone, from $\\delta = 8WD^3n/(Gd^4)$"
    is: G * d_1**4 / (8 * D_1**3 * n_1)
    unit: N/mm
  k_2: {say: The same formula serves for spring 2, is: G * d_2**4 / (8 * D_2**3 * n_2), unit: N/mm}
  k:
    say: Each spring carries the whole load, so their deflections add
    from: W / k = W / k_1 + W / k_2
    is: k_1 * k_2 / (k_1 + k_2)
    unit: N/mm
  delta: {say: The pair deflects like one spring of this stiffness, is: W / k, unit: mm}
  tau_1:
    say: "The wire of spring 1 is twisted by the whole load times its coil radius, and $\\tau = 16T/(\\pi d^3)$"
    is: 8 * W * D_1 / (pi * d_1**3)
    unit: MPa
  tau_2: {say: Spring 2 carries the same load on its own wire and coil, is: 8 * W * D_2 / (pi * d_2**3), unit: MPa}
ask:
  k: {prompt: the stiffness of the pair, marks: 4}
  delta: {prompt: the total deflection, magnitude: true}
  tau_1: {prompt: the greatest shear stress in spring 1, magnitude: true}
  tau_2: {prompt: the greatest shear stress in spring 2, magnitude: true}
slips:
  stiffnesses-added:
    instead: {k: k_1 + k_2}
    hint: Springs end to end are softer than either alone. Add their deflections, and not their stiffnesses.
  load-shared:
    instead: {W: W / 2}
    hint: "Cut either spring and look at what hangs below: each carries the whole load."
examples:
  - given: {d_1: 8 mm, D_1: 80 mm, n_1: 12, d_2: 6 mm, D_2: 50 mm, n_2: 15, W: 250 N, G: 80 GPa}
    expect: {k: 3.3936 N/mm, delta: 73.669 mm, tau_1: 99.472 MPa, tau_2: 147.37 MPa}
