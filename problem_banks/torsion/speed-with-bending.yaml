id: torsion.speed-with-bending
title: Speed needed once a shaft sized for torsion is also bent
level: 3
minutes: 16
draw:
  P: {range: [60, 300], step: 10, unit: kW}
  N: {range: [120, 360], step: 30, unit: rpm}
  k: {choose: [0.6, 0.65, 0.7, 0.75]}
  tau_allow: {range: [50, 90], step: 5, unit: MPa}
  M: {range: [0.35 * P / N, 0.75 * P / N], step: 0.1, unit: kN*m}
valid: 0 <= k < 1
statement: >
  A hollow shaft, whose bore is {k} times its outside diameter, is made just large enough to transmit a steady {P} at {N} with
  a greatest shear stress of {tau_allow}. A bending moment of {M} is then added. The same shaft must transmit the same power
  with the same greatest shear stress, so its speed has to change.
figure:
  bar: {segments: {length: [1, null], diameter: [1, $D$], bore: [k, $d$]}, bend: M, twist: [1, $T$]}
steps:
  omega: {say: A turn is $2\pi$ radians, is: N, unit: rad/s}
  T: {say: Power is torque times angular speed, is: P / omega, unit: kN*m}
  D: {say: Set the surface stress to its limit, is: (16 * T / (pi * tau_allow * (1 - k**4)))**(1 / 3), unit: mm}
  d: {say: The bore follows, is: k * D, unit: mm}
  T_new: {say: The equivalent torque must stay the same, from: T = sqrt(M**2 + T_new**2), is: sqrt(T**2 - M**2), unit: kN*m}
  N_new: {say: At one power the speed goes inversely as the torque, is: N * T / T_new, also: P / T_new, unit: rpm}
ask:
  T: {prompt: the original torque, magnitude: true}
  D: {prompt: "the outside diameter, without rounding it up", marks: 2}
  d: {prompt: the bore}
  T_new: {prompt: the torque allowed together with the bending moment, marks: 2, magnitude: true}
  N_new: {prompt: the new speed}
slips:
  squares-added: {instead: {T_new: sqrt(T**2 + M**2)}, hint: Bending uses up some of the allowed stress.}
  subtracted: {instead: {T_new: T - M}, hint: Moment and torque combine like the sides of a right triangle.}
  bore-ignored: {instead: {D: D * (1 - k**4)**(1 / 3)}, hint: The bore lowers the polar second moment of area.}
examples:
  - given: {P: 120 kW, N: 210 rpm, k: 0.6, tau_allow: 75 MPa, M: 2800 N*m}
    expect: {T: 5.4567 kN*m, D: 75.227 mm, d: 45.136 mm, T_new: 4.6836 kN*m, N_new: 244.67 rpm}
