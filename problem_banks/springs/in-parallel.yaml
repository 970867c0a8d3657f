id: springs.in-parallel
title: Two close-coiled springs, one inside the other
level: 2
minutes: 14
us_edition: true
draw:
  d_1: {choose: [10, 12, 14], unit: mm}
  D_1: {range: [90, 120], step: 5, unit: mm}
  n_1: {range: [8, 12], step: 1}
  d_2: {choose: [6, 7, 8], unit: mm}
  D_2: {range: [45, 65], step: 5, unit: mm}
  n_2: {range: [12, 16], step: 1}
  W: {range: [600, 1800], step: 100, unit: N}
  G: {choose: [80, 82, 84], unit: GPa}
require: [D_1 - d_1 > D_2 + d_2 + 4 mm, 0.2 < k_1 / k_2 < 5, "max(tau_1, tau_2) < 450 MPa"]
statement: >
  Two close-coiled helical springs of round steel wire have the same free length. They stand one inside the other, and
  share an axial load of {W} through a rigid plate. The outer spring has {n_1} active turns, a wire diameter of {d_1}
  and a mean coil diameter of {D_1}. The inner has {n_2} active turns, a wire diameter of {d_2} and a mean coil diameter
  of {D_2}. The coils do not close up. Take {G=}, and ignore direct shear and the effect of the wire's curvature.
figure:
  caption: Not to scale
  nest: {outer: {diameter: D_1, wire: d_1}, inner: {diameter: D_2, wire: d_2}, load: W}
steps:
  k_1:
    say: "The springs share the load by stiffness, so find that of the outer one from $\\delta = 8WD^3n/(Gd^4)$"
    is: G * d_1**4 / (8 * D_1**3 * n_1)
    unit: N/mm
  k_2: {say: The same formula serves for the inner spring, is: G * d_2**4 / (8 * D_2**3 * n_2), unit: N/mm}
  delta:
    say: The plate shortens both springs equally, and their forces add up to the load
    from: W = k_1 * delta + k_2 * delta
    is: W / (k_1 + k_2)
    unit: mm
  W_1: {say: The outer spring carries its stiffness times the common deflection, is: k_1 * delta, unit: N}
  W_2: {say: "So does the inner; as a check, the two loads add up to {W}", is: k_2 * delta, also: W - W_1, unit: N}
  tau_1:
    say: "The outer wire is twisted by its own load times its coil radius, and $\\tau = 16T/(\\pi d^3)$"
    is: 8 * W_1 * D_1 / (pi * d_1**3)
    unit: MPa
  tau_2:
    say: The inner wire is stressed in the same way, by its own load
    is: 8 * W_2 * D_2 / (pi * d_2**3)
    unit: MPa
ask:
  delta: {prompt: the deflection, marks: 3, magnitude: true}
  W_1: {prompt: the load on the outer spring, magnitude: true}
  W_2: {prompt: the load on the inner spring, magnitude: true}
  tau_1: {prompt: the greatest shear stress in the outer spring, magnitude: true}
  tau_2: {prompt: the greatest shear stress in the inner spring, magnitude: true}
slips:
  halves:
    instead: {W_1: W / 2, W_2: W / 2}
    hint: The springs deflect equally, so the stiffer one takes more of the load.
  series-rule:
    instead: {delta: W / k_1 + W / k_2}
    hint: Deflections add only for springs end to end. These share the load, so their stiffnesses add.
examples:
  - given: {d_1: 12 mm, D_1: 100 mm, n_1: 10, d_2: 8 mm, D_2: 60 mm, n_2: 14, W: 1500 N, G: 80 GPa}
    expect: {W_1: 907.33 N, W_2: 592.67 N, delta: 43.756 mm, tau_1: 133.71 MPa, tau_2: 176.86 MPa}
