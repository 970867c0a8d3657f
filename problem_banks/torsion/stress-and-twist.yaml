id: torsion.stress-and-twist
title: Stress, rigidity and twist of a shaft transmitting power
level: 1
minutes: 12
us_edition: true
draw:
  material: {table: steels}
  G: material.G
  D: {range: [50, 100], step: 5, unit: mm}
  d: {range: [0.4 * D, 0.75 * D], step: 5, unit: mm, absent: 0.5}
  L: {range: [1, 4], step: 0.5, unit: m}
  P: {range: [30, 200], step: 10, unit: kW}
  N: {range: [150, 600], step: 30, unit: rpm, symbol: \omega}
valid: d < D
require: 15 MPa < tau_max < 100 MPa
statement: >
  A {if d == 0}solid {material.name} shaft of diameter {D}{else}hollow {material.name} shaft of outside diameter {D} and
  inside diameter {d}{end} is {L} long. It transmits a steady {P} at {N}. Take {G=}.
figure:
  panels:
    - bar: {segments: {length: L, diameter: [D, null], bore: [d, null]}, twist: [1, $T$]}
    - {section: {shape: round, diameter: D, bore: d}, size: [70, 70]}
steps:
  omega: {say: "Power needs the speed in radians a second, so multiply the rpm by $2\\pi/60$", is: N, unit: rad/s}
  T: {say: Power is torque times angular speed, from: P = T * omega, is: P / omega, unit: kN*m}
  free_body:
    say: >-
      Cut the shaft, whose outside diameter is $D$. Radii stay straight as a round shaft twists, so the stress grows
      with the radius $r$. Its moments over a cut add up to the torque $T$, which gives the torsion formula $\tau =
      Tr/J$
    figure:
      bar:
        segments: {length: 1}
        twist: T
        cuts: [{at: 0.4, torque: $T$}]
  J:
    say: >-
      {if d == 0}Torsion depends on the polar second moment of area{else}Take the bore's polar second moment of area
      from that of the whole circle{end}
    is: pi * (D**4 - d**4) / 32
    unit: mm^4
  tau_max:
    say: 'By the torsion formula $T/J = \tau/r = G\theta/L$, the stress is greatest at the outer radius'
    is: T * D / (2 * J)
    unit: MPa
  GJ:
    say: The torsional rigidity is the torque that would twist a unit length through one radian
    is: G * J
    unit: kN*m^2
    us: kip*in^2
  theta:
    say: The same formula gives the twist, which comes out in radians
    is: T * L / GJ
    also: 2 * tau_max * L / (G * D)
    unit: deg
solution_figures:
  - twisted: {layers: {diameter: D, stress: tau_max}, bore: d}
ask:
  T: {prompt: the torque, marks: 2, magnitude: true}
  tau_max: {prompt: the greatest shear stress, marks: 2, magnitude: true}
  GJ: {prompt: the torsional rigidity $GJ$}
  theta: {prompt: the twist of one end relative to the other, marks: 2, magnitude: true}
slips:
  bending-moment-of-area:
    instead: {J: J / 2}
    hint: A divisor of 64 gives $I$, for bending. Torsion uses $J$, which is twice as great.
  turns-as-radians:
    instead: {omega: N / (2 * pi)}
    hint: 'The speed in $P = T\omega$ is in radians a second, and a revolution is $2\pi$ radians.'
  radians-as-degrees:
    instead: {theta: theta * pi / 180}
    hint: 'The torsion formula gives radians. Multiply by $180/\pi$ for degrees.'
examples:
  - given: {D: 70 mm, d: 0 mm, L: 2.5 m, P: 90 kW, N: 240 rpm, G: 80 GPa}
    expect: {T: 3.581 kN*m, tau_max: 53.171 MPa, GJ: 188.57 kN*m^2, theta: 2.7201 deg}
