id: torsion.gear-pair
title: Two shafts connected by gears
level: 3
minutes: 20
us_edition: true
draw:
  material: {table: steels}
  G: material.G
  r_B: {range: [100, 180], step: 10, unit: mm}
  r_C: {range: [0.35 * r_B, 0.75 * r_B], step: 5, unit: mm}
  D_2: {range: [25, 45], step: 5, unit: mm}
  D_1: {range: [D_2 + 5 mm, D_2 + 20 mm], step: 5, unit: mm}
  L_1: {range: [600, 1200], step: 100, unit: mm}
  L_2: {range: [600, 1200], step: 100, unit: mm}
  T: {range: [150, 900], step: 25, unit: N*m}
require: ["25 MPa < max(tau_1, tau_2) < 0.35 * material.strength", phi_D < 8 deg]
statement: >
  Two solid {material.name} shafts run in bearings that keep them straight. AB is {L_1=} long and {D_1=} in diameter,
  and is fixed at A. CD is {L_2=} long and {D_2=} in diameter. The gear B, of pitch radius {r_B=}, meshes with the gear
  C, of pitch radius {r_C=}. A torque of {T} is applied at D. Take {G=}.
figure:
  alt: >
    The shaft AB, {L_1} long, is fixed at A and runs in a bearing near its gear B. That meshes with the smaller gear C
    on the shaft CD, {L_2} long, which runs in two bearings and carries a torque {T} at D.
  size: [400, 220]
  space:
    points:
      A: [0, 0, 0]
      B: [L_1, 0, 0]
      C: [L_1, -r_B - r_C, 0]
      D: [L_1 + L_2, -r_B - r_C, 0]
    rods: [{through: [A, B], diameter: D_1}, {through: [C, D], diameter: D_2}]
    thickness: 12
    axes: false
    walls: A
    bearings:
      - {at: [0.72 * L_1, 0, 0]}
      - {at: [L_1 + 0.25 * L_2, -r_B - r_C, 0]}
      - {at: [L_1 + 0.85 * L_2, -r_B - r_C, 0]}
    wheels:
      - {at: B, radius: [r_B, null], teeth: true, note: Gear B}
      - {at: C, radius: [r_C, null], teeth: true, note: Gear C}
    moments: {at: D, value: T, along: x}
    dimensions:
      - {from: A, to: B, label: "{L_1}", side: y, gap: 70}
      - {from: C, to: D, label: "{L_2}", gap: 50}
    names: [A, D]
steps:
  F:
    say: >-
      Separate the gears. Their teeth press on each other with a tangential force $F$. Take moments about the axis of CD
    figure:
      alt: Seen along the shafts, each gear carries the tooth force F at its rim, balanced by the torque in its shaft.
      size: [280, 120]
      points: {B: [0, 0], C: [1.6 * r_B + r_C, 0]}
      draw:
        - circle: {at: B, radius: r_B, fill: light}
        - circle: {at: C, radius: r_C, fill: light}
        - point: B
        - point: C
        - moment: {at: B, value: [1, "$T_{AB}$"], anticlockwise: true, side: above}
        - moment: {at: C, value: [1, $T$], anticlockwise: true, side: above}
        - force: {at: [r_B, 0], value: [1, $F$]}
        - force: {at: [1.6 * r_B, 0], value: [1, $F$], angle: 90 deg}
    from: F * r_C = T
    is: T / r_C
    unit: kN
  T_AB: {say: The same force acts at the larger radius of gear B, is: F * r_B, unit: N*m}
  J_1: {say: The polar second moment of area of AB, is: pi * D_1**4 / 32, unit: mm^4}
  tau_1:
    say: 'By the torsion formula $\tau = Tr/J$, the stress is greatest at the outer radius'
    is: T_AB * D_1 / (2 * J_1)
    unit: MPa
  J_2: {say: The polar second moment of area of CD, is: pi * D_2**4 / 32, unit: mm^4}
  tau_2: {say: CD carries the applied torque, is: T * D_2 / (2 * J_2), unit: MPa}
  phi_B: {say: "Gear B turns by the twist of AB, in radians", is: T_AB * L_1 / (G * J_1), unit: rad}
  phi_C:
    say: "The rims travel the same distance, so the smaller gear turns further"
    from: phi_C * r_C = phi_B * r_B
    is: phi_B * r_B / r_C
    unit: rad
  phi_D:
    say: 'D turns with gear C, and further by the twist of CD; multiply by $180/\pi$ for degrees'
    is: phi_C + T * L_2 / (G * J_2)
    unit: deg
ask:
  T_AB: {prompt: the size of the torque in AB, marks: 2, magnitude: true}
  tau_1: {prompt: the greatest shear stress in AB, magnitude: true}
  tau_2: {prompt: the greatest shear stress in CD, magnitude: true}
  phi_D: {prompt: the angle through which D turns, marks: 4, magnitude: true}
slips:
  ratio-inverted:
    instead: {T_AB: T * r_C / r_B}
    hint: "The teeth share one force, so the larger gear has the larger torque."
  gears-turn-alike: {instead: {phi_C: phi_B}, hint: "The rims of the gears travel equally, but their angles differ."}
  own-twist-only: {instead: {phi_C: 0 * phi_B}, hint: "The twist of AB lets the gears turn, and D turns with them."}
examples:
  - given: {G: 80 GPa, r_B: 150 mm, r_C: 60 mm, D_1: 45 mm, D_2: 35 mm, L_1: 900 mm, L_2: 700 mm, T: 400 N*m}
    expect: {T_AB: 1000 N*m, tau_1: 55.8898 MPa, tau_2: 47.5145 MPa, phi_D: 5.364 deg}
  - given: {G: 81 GPa, r_B: 180 mm, r_C: 105 mm, D_2: 35 mm, D_1: 45 mm, L_1: 1200 mm, L_2: 1100 mm, T: 350 N*m}
    expect: {T_AB: 600 N*m, tau_1: 33.5339 MPa, tau_2: 41.5752 MPa, phi_D: 4.01725 deg}
  - given: {G: 11500 ksi, r_B: 5 in, r_C: 3.25 in, D_2: 1.25 in, D_1: 2 in, L_1: 40 in, L_2: 30 in, T: 240 lb*ft}
    expect: {T_AB: 369.231 lb*ft, tau_1: 2.82072 ksi, tau_2: 7.50987 ksi, phi_D: 2.6608 deg}
