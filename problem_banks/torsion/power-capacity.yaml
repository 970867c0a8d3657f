id: torsion.power-capacity
title: Power that a shaft can transmit
level: 1
minutes: 8
draw:
  D: {range: [40, 140], step: 5, unit: mm}
  d: {range: [0.4 * D, 0.8 * D], step: 5, unit: mm, absent: 0.5}
  N: {range: [90, 600], step: 30, unit: rpm, symbol: \omega}
  tau_allow: {range: [30, 90], step: 5, unit: MPa}
valid: d < D
statement: >
  A {if d == 0}solid steel shaft of diameter {D}{else}hollow steel shaft of outside diameter {D} and inside diameter
  {d}{end} runs at {N} under a steady torque. Its shear stress must not exceed {tau_allow}.
figure:
  section: {shape: round, diameter: D, bore: d}
steps:
  free_body:
    say: >-
      Radii stay straight as a round shaft twists, so the stress grows with the radius $r$. Its moments over a cut add
      up to the torque $T$, which gives the torsion formula $\tau = Tr/J$. Here the outside diameter is $D$
    figure:
      panels:
        - bar: {segments: {length: 1}, twist: [1, $T$], cuts: [{at: 0.4, torque: $T$}]}
        - twisted: {layers: {diameter: D, stress: tau_allow}, bore: d}
  J:
    say: >-
      {if d == 0}Torsion depends on the polar second moment of area{else}Take the bore's polar second moment of area
      from that of the whole circle{end}
    is: pi * (D**4 - d**4) / 32
    unit: mm^4
  Z_p:
    say: The stress is greatest at the surface, so the polar modulus is $J$ over the outer radius
    is: 2 * J / D
    unit: mm^3
  T: {say: The greatest safe torque brings the surface to the allowed stress, is: tau_allow * Z_p, unit: kN*m}
  omega: {say: "Power needs the speed in radians a second, so multiply the rpm by $2\\pi/60$", is: N, unit: rad/s}
  P: {say: Power is torque times angular speed, is: T * omega, unit: kW}
ask:
  Z_p: {prompt: the polar section modulus, marks: 2}
  T: {prompt: the greatest safe torque, magnitude: true}
  P: {prompt: the greatest power that the shaft can safely transmit, marks: 2}
slips:
  bending-modulus:
    instead: {Z_p: Z_p / 2}
    hint: That is the modulus for bending. Torsion uses $J$, which is twice $I$.
  turns-as-radians:
    instead: {omega: N / (2 * pi)}
    hint: 'The speed in $P = T\omega$ is in radians a second, and a revolution is $2\pi$ radians.'
us_edition:
  symbols: {Z: S}
examples:
  - given: {D: 80 mm, d: 0 mm, N: 180 rpm, tau_allow: 60 MPa}
    expect: {Z_p: 1.0053e5 mm^3, T: 6.0319 kN*m, P: 113.7 kW}
