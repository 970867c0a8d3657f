id: torsion.twist-from-torque
title: Angle of twist and shear strain of a rod or tube
level: 1
minutes: 9
us_edition: true
draw:
  material: {table: metals}
  G: material.G
  D: {range: [25, 70], step: 5, unit: mm}
  d: {range: [0.5 * D, 0.8 * D], step: 5, unit: mm, absent: 0.5}
  L: {range: [0.75, 2.5], step: 0.25, unit: m}
  T: {range: [200, 2400], step: 50, unit: N*m}
  theta_allow: {range: [0.5, 3], step: 0.25, unit: deg}
valid: d < D
require:
  - 15 MPa < G * gamma < min(0.35 * material.strength, 120 MPa)
  - 0.3 < theta_allow / theta < 0.9
statement: >
  {material.name | A} {if d == 0}rod of diameter {D}{else}tube of outside diameter {D} and inside diameter {d}{end} is
  {L} long. It is fixed at one end and carries a torque of {T} at the other. Take {G=}.
figure:
  panels:
    - bar: {segments: {length: L, diameter: [D, null], bore: [d, null]}, walls: start, twist: T}
    - {section: {shape: round, diameter: D, bore: d}, size: [70, 70]}
steps:
  J: {say: The polar second moment of area of the section, is: pi * (D**4 - d**4) / 32, unit: mm^4}
  theta:
    say: >-
      A cut shows that every section carries the torque $T$. The torsion formula $T/J = G\theta/L$ gives the twist in
      radians; multiply by $180/\pi$ for degrees
    figure: {bar: {segments: {length: 1}, twist: T, cuts: [{at: 0.4, torque: $T$}]}}
    is: T * L / (G * J)
    unit: deg
  gamma:
    say: 'The end of a line on the surface moves round by $r\theta$, so over the length it tilts by $r\theta/L$'
    is: D * theta / (2 * L)
  T_allow: {say: Twist is proportional to torque, is: T * theta_allow / theta, unit: N*m}
ask:
  theta: {prompt: the angle of twist of the free end, marks: 3, magnitude: true}
  gamma: {prompt: the greatest shear strain, marks: 2, magnitude: true}
  T_allow: {prompt: "the torque that would twist it by only {theta_allow}", magnitude: true}
slips:
  bending-moment-of-area:
    instead: {J: J / 2}
    hint: A divisor of 64 gives $I$, for bending. Torsion uses $J$, which is twice as great.
  degrees-in-strain: {instead: {gamma: gamma * 180 / pi}, hint: The twist must be in radians to give a strain.}
  diameter-as-radius: {instead: {gamma: 2 * gamma}, hint: Shear strain grows with the radius. Halve the diameter.}
examples:
  - given: {G: 26 GPa, D: 50 mm, d: 30 mm, L: 1.5 m, T: 800 N*m, theta_allow: 3 deg}
    expect: {theta: 4.95144 deg, gamma: 0.00144032, T_allow: 484.707 N*m}
  - given: {G: 37 GPa, D: 65 mm, d: 45 mm, L: 2.25 m, T: 1150 N*m, theta_allow: 2.5 deg}
    expect: {theta: 2.96824 deg, gamma: 0.000748302, T_allow: 968.588 N*m}
  - given: {G: 11700 ksi, D: 2.5 in, d: 2 in, L: 5 ft, T: 950 lb*ft, theta_allow: 1.25 deg}
    expect: {theta: 1.4794 deg, gamma: 0.000537926, T_allow: 802.688 lb*ft}
