id: springs.square-wire
title: Close-coiled spring of square wire
level: 3
minutes: 16
draw:
  a: {choose: [6, 8, 10], unit: mm}
  D: {range: [7 * a, 13 * a], step: 5, unit: mm}
  n: {range: [8, 18], step: 1}
  W: {range: [150, 600], step: 50, unit: N}
  T: {range: [5, 20], step: 1, unit: N*m}
  E: {choose: [200, 205, 210], unit: GPa}
  G: {choose: [80, 82], unit: GPa}
require: [tau < 450 MPa, sigma < 600 MPa]
statement: >
  A close-coiled spring has {n} turns of {a} square wire, with two faces parallel to its axis, and a mean diameter of {D}. It
  carries first an axial pull of {W} alone, and then a torque of {T} about its axis alone. A square bar of side $a$ under a
  twisting moment $M_t$ has a greatest shear stress $M_t/(0.208a^3)$ and a twist per unit length $M_t/(0.141Ga^4)$. Take {E=} and
  {G=}, and ignore direct shear and curvature.
figure:
  helix: {diameter: D, wire: a, square: true}
steps:
  l: {say: The length of the wire, is: pi * D * n, unit: mm}
  M_t: {say: The pull twists the wire, is: W * D / 2, unit: N*m}
  tau: {say: The shear stress from the formula given, is: M_t / (0.208 * a**3), unit: MPa}
  delta: {say: The load moves by the total twist times the coil radius, is: M_t * l / (0.141 * G * a**4) * D / 2, unit: mm}
  phi: {say: "The torque bends the wire, whose second moment of area is $a^4/12$", is: 12 * T * l / (E * a**4), unit: deg}
  sigma: {say: The section modulus is $a^3/6$, is: 6 * T / a**3, unit: MPa}
ask:
  delta: {prompt: the deflection under the pull, marks: 3, magnitude: true}
  tau: {prompt: the greatest shear stress under the pull, marks: 2, magnitude: true}
  phi: {prompt: the rotation of the free end under the torque, marks: 3, magnitude: true}
  sigma: {prompt: the greatest bending stress under the torque, marks: 2, magnitude: true}
slips:
  polar-moment: {instead: {delta: delta * 0.141 * 6}, hint: A square section warps. Use the constant given.}
  torque-doubled: {instead: {tau: 2 * tau}, hint: The lever arm of the load is the coil's radius.}
examples:
  - given: {a: 8 mm, D: 80 mm, n: 12, W: 400 N, T: 15 N*m, E: 200 GPa, G: 80 GPa}
    expect: {delta: 41.776 mm, tau: 150.24 MPa, phi: 37.969 deg, sigma: 175.78 MPa}
