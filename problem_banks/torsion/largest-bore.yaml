id: torsion.largest-bore
title: Largest bore of a hollow shaft for limits on stress and twist
level: 2
minutes: 15
us_edition: true
draw:
  material: {table: steels}
  G: material.G
  D: {range: [50, 100], step: 5, unit: mm}
  L: {range: [1, 3], step: 0.25, unit: m}
  tau_allow: {range: [50, 90], step: 5, unit: MPa}
  theta_allow: {range: [1.4 * tau_allow * L / (G * D), 2.8 * tau_allow * L / (G * D)], step: 0.25, unit: deg}
  T: {range: [0.07 * tau_allow * D**3, 0.16 * tau_allow * D**3], step: 0.1, unit: kN*m}
valid: max(J_1, J_2) < pi * D**4 / 32
require: [abs(d_1 / d_2 - 1) > 0.04, "0.5 * D < d and max(d_1, d_2) < 0.92 * D"]
statement: >
  A hollow {material.name} shaft, {L} long, must have an outside diameter of {D} and carry a torque of {T}. Its shear
  stress must not exceed {tau_allow}, nor its angle of twist {theta_allow}. Take {G=}, and do not round to a stock size.
figure:
  panels:
    - bar: {segments: {length: L, diameter: 1, bore: 0.6}, twist: T}
    - {section: {shape: round, diameter: D, bore: [0.6 * D, "$d$ = ?"]}, size: [80, 80]}
steps:
  J_1:
    say: >-
      Every section carries the whole torque, and the stress is greatest at the outside. The torsion formula
      $\tau = Tr/J$ gives the least polar second moment of area for the stress limit
    figure: {twisted: {layers: {diameter: D, stress: tau_allow}, bore: 0.6 * D}}
    is: T * D / (2 * tau_allow)
    unit: mm^4
  d_1:
    say: The bore may take away whatever the solid section has to spare
    from: J_1 = pi * (D**4 - d_1**4) / 32
    is: (D**4 - 32 * J_1 / pi)**(1 / 4)
    unit: mm
  J_2:
    say: 'The twist $TL/(GJ)$ is in radians, so multiply its limit by $\pi/180$. It needs'
    is: T * L / (G * theta_allow)
    unit: mm^4
  d_2: {say: Turn this into a bore too, is: (D**4 - 32 * J_2 / pi)**(1 / 4), unit: mm}
  governs:
    say: The limit that allows the smaller bore governs
    options:
      stress: {label: The limit on stress, when: d_1 < d_2}
      twist: The limit on twist
  d:
    say: That bore meets both limits
    is: d_1 if governs == "stress" else d_2
    unit: mm
ask:
  d_1: {prompt: the largest bore that the stress limit alone allows, marks: 3}
  d_2: {prompt: the largest bore that the twist limit alone allows, marks: 3}
  governs: {prompt: 'Which limit governs?'}
  d: {prompt: the largest bore that meets both limits}
slips:
  larger-chosen:
    instead: {d: 'max(d_1, d_2)'}
    hint: A larger bore leaves less metal. The shaft must meet both limits.
  degrees:
    instead: {theta_allow: theta_allow * 180 / pi}
    hint: The twist in the torsion formula is in radians. Convert the limit first.
  cubes:
    instead: {d_1: (D**3 - 16 * T / (pi * tau_allow))**(1 / 3)}
    hint: Section moduli cannot be subtracted. Subtract the polar second moments of area.
examples:
  - given: {G: 80 GPa, D: 80 mm, L: 2 m, tau_allow: 70 MPa, theta_allow: 2 deg, T: 4 kN*m}
    expect: {d_1: 64.8422 mm, d_2: 58.5844 mm, d: 58.5844 mm, governs: twist}
  - given: {G: 81 GPa, D: 55 mm, L: 1.5 m, tau_allow: 85 MPa, theta_allow: 2.5 deg, T: 1.2 kN*m}
    expect: {d_1: 47.744 mm, d_2: 44.6175 mm, governs: twist, d: 44.6175 mm}
  - given: {G: 11500 ksi, D: 3.25 in, L: 8 ft, tau_allow: 10 ksi, theta_allow: 3.75 deg, T: 3.8 kip*ft}
    expect: {d_1: 2.451 in, d_2: 2.68953 in, governs: stress, d: 2.451 in}
