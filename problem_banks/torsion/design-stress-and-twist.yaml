id: torsion.design-stress-and-twist
title: Sizing a hollow shaft for both stress and twist
level: 2
minutes: 16
us_edition: true
draw:
  material: {table: steels}
  G: material.G
  P: {range: [40, 400], step: 20, unit: kW}
  N: {range: [100, 400], step: 20, unit: rpm, symbol: \omega}
  k: {choose: [0.6, 0.65, 0.7, 0.75, 0.8]}
  tau_allow: {range: [40, 80], step: 5, unit: MPa}
  L: {range: [2, 5], step: 0.5, unit: m}
  theta_allow: {range: [1.5, 4], step: 0.5, unit: deg}
let:
  D_solid: max(D_stress * (1 - k**4)**(1 / 3), D_twist * (1 - k**4)**(1 / 4))
valid: 0 <= k < 1
require:
  - abs(D_stress / D_twist - 1) > 0.04
  - abs(min(D_stress, D_twist) / D_solid - 1) > 0.025  # Two slips would otherwise give the same diameter.
statement: >
  A hollow {material.name} shaft, whose bore is {k} times its outside diameter, is to transmit a steady {P} at {N}. Its
  shear stress must not exceed {tau_allow}, nor its twist {theta_allow} in a length of {L}. Take {G=}, and do not round
  to stock sizes.
figure:
  section: {shape: round, diameter: [1, $D$], bore: [k, "{k} $D$"]}
steps:
  omega: {say: "Power needs the speed in radians a second, so multiply the rpm by $2\\pi/60$", is: N, unit: rad/s}
  T: {say: Power is torque times angular speed, from: P = T * omega, is: P / omega, unit: kN*m}
  free_body:
    say: >-
      Radii stay straight as a round shaft twists, so the stress grows with the radius $r$. Its moments over a cut add
      up to the torque $T$, which gives the torsion formula $\tau = Tr/J$. The twist over a length $L$ is $TL/(GJ)$
    figure:
      panels:
        - bar: {segments: {length: 1}, twist: T, cuts: [{at: 0.4, torque: $T$}]}
        - twisted: {layers: {diameter: D, stress: tau_allow}, bore: k * D}
  D_stress:
    say: With a bore of $kD$, $J = \pi D^4(1 - k^4)/32$; set the surface stress $TD/(2J)$ to its limit
    from: tau_allow = 16 * T / (pi * D_stress**3 * (1 - k**4))
    is: (16 * T / (pi * tau_allow * (1 - k**4)))**(1 / 3)
    unit: mm
  D_twist:
    say: Now set the twist $TL/(GJ)$ to its limit, which must be in radians
    from: theta_allow = 32 * T * L / (pi * G * D_twist**4 * (1 - k**4))
    is: (32 * T * L / (pi * G * theta_allow * (1 - k**4)))**(1 / 4)
    unit: mm
  D:
    say: >-
      Only the larger diameter meets both limits, so {if D_twist > D_stress}twist{else}stress{end} governs the size
    is: max(D_stress, D_twist)
    unit: mm
  d: {say: The bore keeps the stated proportion to the diameter chosen, is: k * D, unit: mm}
ask:
  T: {prompt: the torque, magnitude: true}
  D_stress: {prompt: the outside diameter that the stress limit alone needs, marks: 2}
  D_twist: {prompt: the outside diameter that the twist limit alone needs, marks: 2}
  D: {prompt: the least outside diameter that meets both limits}
  d: {prompt: the inside diameter of the smallest shaft that meets both limits}
slips:
  smaller-chosen:
    instead: {D: "min(D_stress, D_twist)"}
    hint: That size meets only one of the limits. Each gives a least diameter, and the shaft must meet both.
  degrees:
    instead: {theta_allow: theta_allow * 180 / pi, D: right.D}  # Its D would be that of smaller-chosen.
    hint: The twist in the torsion formula is in radians. Convert the limit first.
  bore-ignored:
    instead: {D_stress: D_stress * (1 - k**4)**(1 / 3), D_twist: D_twist * (1 - k**4)**(1 / 4)}
    hint: That is the size of a solid shaft. The bore lowers the polar second moment of area.
examples:
  - given: {P: 60 kW, N: 200 rpm, k: 0.75, tau_allow: 70 MN/m^2, theta_allow: 3.8 deg, L: 4 m, G: 80 GPa}
    expect: {T: 2.8648 kN*m, D_stress: 67.306 mm, D_twist: 75.318 mm, D: 75.318 mm, d: 56.489 mm}
