id: torsion.power-capacity
title: Power that a shaft can transmit
level: 1
minutes: 8
draw:
  D: {range: [40, 140], step: 5, unit: mm}
  d: {range: [0.4 * D, 0.8 * D], step: 5, unit: mm, absent: 0.5}
  N: {range: [90, 600], step: 30, unit: rpm}
  tau_allow: {range: [30, 90], step: 5, unit: MPa}
valid: d < D
statement: >
  A {if d == 0}solid{else}hollow{end} shaft of diameter {D}{if d != 0} and bore {d}{end} runs at {N} under a steady torque.
  Its shear stress must not exceed {tau_allow}.
figure:
  section: {shape: round, diameter: D, bore: d}
steps:
  Z_p: {say: The polar second moment of area over the outer radius, is: pi * (D**4 - d**4) / (16 * D), unit: mm^3}
  T: {say: The torque that brings the surface to the allowed stress, is: tau_allow * Z_p, unit: kN*m}
  omega: {say: A turn is $2\pi$ radians, is: N, unit: rad/s}
  P: {say: Power is torque times angular speed, is: T * omega, unit: kW}
ask:
  Z_p: {prompt: the polar section modulus, marks: 2}
  T: {prompt: the greatest safe torque, magnitude: true}
  P: {prompt: the greatest safe power, marks: 2}
slips:
  bending-modulus: {instead: {Z_p: Z_p / 2}, hint: Torsion needs the polar modulus.}
  turns-as-radians: {instead: {omega: N / (2 * pi)}, hint: Angular speed is in radians a second.}
examples:
  - given: {D: 80 mm, d: 0 mm, N: 180 rpm, tau_allow: 60 MPa}
    expect: {Z_p: 1.0053e5 mm^3, T: 6.0319 kN*m, P: 113.7 kW}
