id: torsion.solid-diameter
title: Diameter of a solid shaft that transmits power
level: 1
minutes: 8
draw:
  P: {range: [5, 150], step: 5, unit: kW}
  N: {range: [150, 1500], step: 50, unit: rpm, symbol: \omega}
  tau_allow: {range: [35, 80], step: 5, unit: MPa}
require: 18 mm < D < 100 mm
statement: >
  A solid round steel shaft is to transmit a steady {P} from a motor at {N}. Its allowable shear stress is {tau_allow}.
  Ignore bending.
figure:
  bar:
    segments: {length: 1, diameter: [1, "$D$ = ?"]}
    loads: [{at: 0, torque: [1, "{P} in"], wheel: true}, {at: 1, torque: [-1, "{P} out"], wheel: true}]
steps:
  omega: {say: "Power needs the speed in radians a second, so multiply the rpm by $2\\pi/60$", is: N, unit: rad/s}
  T: {say: Power is torque times angular speed, from: P = T * omega, is: P / omega, unit: N*m}
  D:
    say: >-
      The stress grows with the radius. Put $r = D/2$ and $J = \pi D^4/32$ into the torsion formula $\tau = Tr/J$, and
      set the stress at the surface to its limit
    figure: {twisted: {layers: {diameter: 1, stress: tau_allow}}}
    from: tau_allow = 16 * T / (pi * D**3)
    is: (16 * T / (pi * tau_allow))**(1 / 3)
    unit: mm
ask:
  T: {prompt: the torque in the shaft, marks: 2, magnitude: true}
  D: {prompt: "the least diameter, without rounding it to a stock size", marks: 3}
slips:
  turns-as-radians:
    instead: {omega: N / (2 * pi)}
    hint: 'The speed in $P = T\omega$ is in radians a second, and a revolution is $2\pi$ radians.'
  radius-given: {instead: {D: D / 2}, hint: That is the radius. The diameter is asked for.}
  bending-modulus:
    instead: {D: D * 2**(1 / 3)}
    hint: '$\pi D^3/32$ is the modulus for bending. That for torsion is twice as great.'
examples:
  - given: {P: 60 kW, N: 450 rpm, tau_allow: 50 MPa}
    expect: {T: 1273.24 N*m, D: 50.6178 mm}
  - given: {P: 115 kW, N: 500 rpm, tau_allow: 60 MPa}
    expect: {T: 2196.34 N*m, D: 57.1267 mm}
  - given: {P: 160 hp, N: 1450 rpm, tau_allow: 7 ksi}
    expect: {T: 579.544 lb*ft, D: 1.71677 in}
