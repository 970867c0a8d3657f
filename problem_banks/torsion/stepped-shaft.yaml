id: torsion.stepped-shaft
title: "Stepped shaft under several torques: torque diagram, stress and angle of twist"
level: 2
minutes: 18
us_edition: true
draw:
  first: {table: steels}
  second: {table: metals}
  G_1: first.G
  G_2: second.G
  D_1: {range: [50, 80], step: 5, unit: mm}
  d_1: {range: [0.5 * D_1, 0.75 * D_1], step: 5, unit: mm, absent: 0.5}
  D_2: {range: [30 mm, D_1 - 10 mm], step: 5, unit: mm}
  L_1: {range: [500, 1200], step: 100, unit: mm}
  L_2: {range: [500, 1200], step: 100, unit: mm}
  T_B: {range: [800, 4000], step: 100, unit: N*m, signed: true}
  T_C: {range: [300, 1500], step: 50, unit: N*m}
valid: d_1 < D_1
require:
  - d_1 < D_2  # Or there is no shoulder to join the two.
  - 12 MPa < abs(tau_1) < 0.35 * first.strength and 12 MPa < tau_2 < 0.35 * second.strength
  - abs(phi) > 0.3 * theta_2 and abs(theta_1) > 0.1 * theta_2 and abs(T_AB) != T_C and abs(T_AB) != abs(T_B)
statement: >
  The shaft ABC is fixed at A. AB is {first.name}, {L_1=} long, and {if d_1 == 0}solid with a diameter
  {D_1=}{else}hollow with an outside diameter {D_1=} and an inside diameter {d_1=}{end}. BC is {second.name}, {L_2=}
  long, and solid with a diameter {D_2=}. Seen from the free end, the shaft carries torques of {abs(T_B)}
  {if T_B > 0}anticlockwise{else}clockwise{end} at B and {T_C} anticlockwise at C. Take {G_1=} for AB and {G_2=} for BC,
  and ignore stress concentration.
figure:
  size: [400, 100]
  bar:
    segments: [{length: L_1, diameter: D_1, bore: [d_1, null]}, {length: L_2, diameter: D_2}]
    walls: start
    loads: [{at: L_1, torque: T_B}, {at: L_1 + L_2, torque: T_C}]
    names: [A, B, C]
steps:
  T_BC:
    say: >-
      Cut each length and keep the piece on the right. With anticlockwise positive, the torque on a cut balances the
      torques beyond it
    figure:
      bar:
        segments: [{length: L_1, diameter: D_1}, {length: L_2, diameter: D_2}]
        loads: [{at: L_1, torque: T_B}, {at: L_1 + L_2, torque: T_C}]
        names: [A, B, C]
        cuts: [{at: L_1 + 0.4 * L_2, torque: "$T_{BC}$"}, {at: 0.4 * L_1, torque: "$T_{AB}$"}]
    is: T_C
    unit: N*m
  T_AB: {say: The cut in AB has both torques beyond it, is: T_B + T_C, unit: N*m}
  J_1: {say: The polar second moment of area of AB, is: pi * (D_1**4 - d_1**4) / 32, unit: mm^4}
  tau_1:
    say: 'By the torsion formula $\tau = Tr/J$, the stress is greatest at the outer radius'
    is: T_AB * D_1 / (2 * J_1)
    unit: MPa
  J_2: {say: The polar second moment of area of BC, is: pi * D_2**4 / 32, unit: mm^4}
  tau_2: {say: BC has its own torque and radius, is: T_BC * D_2 / (2 * J_2), unit: MPa}
  theta_1: {say: "Each length twists by $TL/(GJ)$, in radians", is: T_AB * L_1 / (G_1 * J_1), unit: rad}
  theta_2: {say: Do the same for BC, is: T_BC * L_2 / (G_2 * J_2), unit: rad}
  phi:
    say: 'A is fixed, so the twists add with their signs; multiply by $180/\pi$ for degrees'
    is: theta_1 + theta_2
    also: 2 * tau_1 * L_1 / (G_1 * D_1) + 2 * tau_2 * L_2 / (G_2 * D_2)
    unit: deg
solution_figures:
  - draw:
      - bar:
          segments: [{length: [L_1, null], diameter: [D_1, null]}, {length: [L_2, null], diameter: [D_2, null]}]
          walls: start
          names: [A, B, C]
      - diagram: {title: Torque, pieces: [{to: L_1, value: T_AB}, {to: L_1 + L_2, value: T_BC}]}
ask:
  T_AB: {prompt: the size of the torque in AB, magnitude: true}
  tau_1: {prompt: the greatest shear stress in AB, marks: 2, magnitude: true}
  tau_2: {prompt: the greatest shear stress in BC, marks: 2, magnitude: true}
  phi: {prompt: "the rotation of C, seen from the free end", marks: 3, positive: anticlockwise}
slips:
  applied-as-internal: {instead: {T_AB: T_B}, hint: The torque in a length balances all the torques beyond it.}
  senses-ignored:
    when: T_B < 0
    instead: {T_B: -T_B}
    hint: Torques in opposite senses have opposite signs.
  bending-moment-of-area:
    instead: {J_1: J_1 / 2, J_2: J_2 / 2}
    hint: A divisor of 64 gives $I$, for bending. Torsion uses $J$, which is twice as great.
examples:
  - given: {G_1: 80 GPa, G_2: 26 GPa, D_1: 60 mm, d_1: 40 mm, D_2: 45 mm, L_1: 900 mm, L_2: 600 mm, T_B: -2500 N*m,
            T_C: 700 N*m}
    expect: {T_AB: 1800 N*m, tau_1: 52.8884 MPa, tau_2: 39.1229 MPa, phi: 1.1627 deg}
  - given: {G_1: 81 GPa, G_2: 81 GPa, D_1: 70 mm, d_1: 40 mm, D_2: 35 mm, L_1: 1000 mm, L_2: 1200 mm, T_B: 1400 N*m,
            T_C: 400 N*m}
    expect: {T_AB: 1800 N*m, tau_1: 29.9167 MPa, tau_2: 47.5145 MPa, phi: 2.90928 deg}
  - given: {G_1: 11600 ksi, G_2: 11300 ksi, D_1: 2.75 in, d_1: 0 in, D_2: 1.75 in, L_1: 30 in, L_2: 40 in,
            T_B: 1800 lb*ft, T_C: 300 lb*ft}
    expect: {T_AB: 2100 lb*ft, tau_1: 6.17124 ksi, tau_2: 3.42104 ksi, phi: 1.45802 deg}
