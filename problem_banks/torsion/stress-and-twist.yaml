id: torsion.stress-and-twist
title: Stress, rigidity and twist of a shaft transmitting power
level: 1
minutes: 12
draw:
  material: {table: steels}
  G: material.G
  D: {range: [50, 100], step: 5, unit: mm}
  d: {range: [0.4 * D, 0.75 * D], step: 5, unit: mm, absent: 0.5}
  L: {range: [1, 4], step: 0.5, unit: m}
  P: {range: [30, 200], step: 10, unit: kW}
  N: {range: [150, 600], step: 30, unit: rpm}
valid: d < D
require: 15 MPa < tau_max < 100 MPa
statement: >
  A {if d == 0}solid{else}hollow{end} {material.name} shaft, {L} long and {D} in diameter{if d != 0} with a bore of {d}{end},
  transmits a steady {P} at {N}. Take {G=}.
figure:
  bar: {segments: {length: L, diameter: D, bore: d}, twist: [1, $T$]}
steps:
  omega: {say: A turn is $2\pi$ radians, is: N, unit: rad/s}
  T: {say: Power is torque times angular speed, is: P / omega, unit: kN*m}
  J: {say: The polar second moment of area, is: pi * (D**4 - d**4) / 32, unit: mm^4}
  tau_max: {say: The stress is greatest at the surface, is: T * D / (2 * J), unit: MPa}
  GJ: {say: The torsional rigidity, is: G * J, unit: kN*m^2}
  theta: {say: The torsion formula gives the twist in radians, is: T * L / GJ, also: 2 * tau_max * L / (G * D), unit: deg}
ask:
  T: {prompt: the torque, marks: 2, magnitude: true}
  tau_max: {prompt: the greatest shear stress, marks: 2, magnitude: true}
  GJ: {prompt: the torsional rigidity}
  theta: {prompt: the twist of one end relative to the other, marks: 2, magnitude: true}
slips:
  bending-moment-of-area: {instead: {J: J / 2}, hint: Torsion needs the polar second moment of area.}
  turns-as-radians: {instead: {omega: N / (2 * pi)}, hint: Angular speed is in radians a second.}
  radians-as-degrees: {instead: {theta: theta * pi / 180}, hint: The torsion formula gives radians.}
examples:
  - given: {D: 70 mm, d: 0 mm, L: 2.5 m, P: 90 kW, N: 240 rpm, G: 80 GPa}
    expect: {T: 3.581 kN*m, tau_max: 53.171 MPa, GJ: 188.57 kN*m^2, theta: 2.7201 deg}
