id: torsion.bending-principal-stresses
title: Principal stresses in a shaft under bending and torsion
level: 2
minutes: 14
draw:
  D: {range: [60, 120], step: 5, unit: mm}
  d: {range: [0.4 * D, 0.75 * D], step: 5, unit: mm, absent: 0.5}
  M: {range: [2, 9], step: 0.5, unit: kN*m}
  T: {range: [0.6 * M, 2.4 * M], step: 0.5, unit: kN*m}
valid: d < D
require: 30 MPa < sigma_1 < 200 MPa
statement: >
  A section of a {if d == 0}solid{else}hollow{end} shaft of diameter {D}{if d != 0} and bore {d}{end} carries a bending
  moment of {M} and a torque of {T}. Consider the point on its surface where the bending tension is greatest.
figure:
  bar: {segments: {length: [1, null], diameter: D, bore: d}, bend: M, twist: T}
steps:
  Z: {say: The section modulus in bending. The polar modulus is twice this, is: pi * (D**4 - d**4) / (32 * D), unit: mm^3}
  sigma: {say: The bending stress, is: M / Z, unit: MPa}
  tau: {say: The shear stress from the torque, is: T / (2 * Z), unit: MPa}
  tau_max: {say: The radius of Mohr's circle, is: sqrt((sigma / 2)**2 + tau**2), unit: MPa}
  sigma_1: {say: The centre of the circle is at half the bending stress, is: sigma / 2 + tau_max, unit: MPa}
  sigma_2: {say: The other principal stress, is: sigma / 2 - tau_max, unit: MPa}
  theta_p: {say: The angle on the element is half that on the circle, is: "atan2(2 * tau, sigma) / 2", unit: deg}
ask:
  sigma_1: {prompt: the greatest principal stress, marks: 2, positive: tension}
  sigma_2: {prompt: the least principal stress, positive: tension}
  tau_max: {prompt: the greatest shear stress, marks: 3, magnitude: true}
  theta_p: {prompt: the acute angle between the shaft's axis and the greatest principal stress, magnitude: true}
slips:
  modulus-halved: {instead: {Z: Z / 2}, hint: Check which modulus is for bending and which for torsion.}
  tangent-inverted: {instead: {theta_p: 45 deg - theta_p}, hint: The shear stress goes on top in $\tan 2\theta$.}
  torsion-alone: {instead: {tau_max: tau}, hint: Bending adds to the greatest shear stress.}
examples:
  - given: {D: 80 mm, d: 0 mm, M: 5 MN*mm, T: 8 MN*mm}
    expect: {sigma_1: 143.58 MPa, sigma_2: -44.106 MPa, tau_max: 93.842 MPa, theta_p: 28.997 deg}
