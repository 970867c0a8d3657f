id: springs.square-wire
title: Close-coiled spring of square wire
level: 2
minutes: 16
us_edition: true
draw:
  a: {choose: [6, 8, 10], unit: mm}
  D: {range: [7 * a, 13 * a], step: 5, unit: mm}
  n: {range: [8, 18], step: 1}
  W: {range: [150, 600], step: 50, unit: N}
  T: {range: [5, 20], step: 1, unit: N*m}
  E: {choose: [200, 205, 210], unit: GPa}
  G: {choose: [80, 82], unit: GPa}
require: [tau < 450 MPa, sigma < 600 MPa, delta < n * a]
statement: |
  A close-coiled helical spring has {n} turns of square steel wire of side {a}, with two faces parallel to the axis,
  and a mean coil diameter of {D}. It is held at one end. The other end carries first an axial pull of {W} and then, in
  its place, a torque of {T} about the axis. Take {E=} and {G=}, and ignore direct shear and the effect of the wire's
  curvature.

  Under a twisting moment $M_t$, a square bar of side $a$ has a greatest shear stress of $M_t/(0.208a^3)$ and twists by
  $M_t/(0.141Ga^4)$ radians per unit length.
figure:
  panels:
    - {helix: {diameter: D, wire: a, square: true, pull: W}, caption: The pull alone}
    - {helix: {diameter: D, wire: a, square: true, twist: T}, caption: The torque alone}
steps:
  l: {say: The wire acts as a straight bar as long as all its turns, is: pi * D * n, unit: mm}
  M_t: {say: "The pull twists the wire, with the coil radius as its lever arm", is: W * D / 2, unit: N*mm}
  theta:
    say: A square section warps, so use the formula given for the twist of the whole wire
    is: M_t * l / (0.141 * G * a**4)
    unit: rad
  delta: {say: This twist swings the load down on an arm equal to the coil radius, is: theta * D / 2, unit: mm}
  tau:
    say: The other formula given finds the greatest shear stress, which is at the middle of each face
    is: M_t / (0.208 * a**3)
    unit: MPa
  I: {say: "The torque about the axis bends the wire, for which ordinary beam theory holds", is: a**4 / 12, unit: mm^4}
  phi:
    say: The end turns through the change of curvature $T/(EI)$ times the length of the wire
    is: T * l / (E * I)
    unit: deg
  sigma:
    say: The bending stress is greatest at the inner and outer faces, half a side from the neutral axis
    is: T * a / (2 * I)
    unit: MPa
ask:
  delta: {prompt: the deflection under the pull, marks: 3, magnitude: true}
  tau: {prompt: the greatest shear stress under the pull, marks: 2, magnitude: true}
  phi: {prompt: the rotation of the free end under the torque, marks: 3, magnitude: true}
  sigma: {prompt: the greatest bending stress under the torque, marks: 2, magnitude: true}
slips:
  polar-moment:
    instead: {theta: 6 * M_t * l / (G * a**4)}
    hint: The polar second moment serves only for round sections. A square one warps, so use the constant given.
  torque-doubled:
    instead: {tau: 2 * tau}
    hint: The load acts on the axis, so its lever arm is the coil's radius and not its diameter.
examples:
  - given: {a: 8 mm, D: 80 mm, n: 12, W: 400 N, T: 15 N*m, E: 200 GPa, G: 80 GPa}
    expect: {delta: 41.776 mm, tau: 150.24 MPa, phi: 37.969 deg, sigma: 175.78 MPa}
