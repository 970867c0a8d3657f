id: torsion.fixed-both-ends
title: Statically indeterminate shaft fixed at both ends
level: 2
minutes: 16
us_edition: true
draw:
  material: {table: metals}
  G: material.G
  D_1: {range: [40, 70], step: 5, unit: mm}
  D_2: {range: [0.7 * D_1, D_1], step: 5, unit: mm}
  L_1: {range: [400, 1200], step: 100, unit: mm}
  L_2: {range: [400, 1200], step: 100, unit: mm}
  T: {range: [800, 5000], step: 100, unit: N*m}
require: ["20 MPa < max(tau_1, tau_2) < min(0.35 * material.strength, 120 MPa)", 0.15 < T_A / T < 0.85]
statement: >
  The solid {material.name} shaft ABC is fixed at both ends. AB is {L_1=} long and {D_1=} in diameter, and BC is {L_2=}
  long and {D_2=} in diameter. It is free of stress until a torque of {T} is applied at B. Take {G=}, and ignore stress
  concentration.
figure:
  size: [380, 100]
  bar:
    segments: [{length: L_1, diameter: D_1}, {length: L_2, diameter: D_2}]
    walls: both
    loads: [{at: L_1, torque: T}]
    names: [A, B, C]
steps:
  free_body:
    say: >-
      The walls resist with torques $T_A$, which AB carries, and $T_C$, which BC carries. Equilibrium gives one equation
      for the two
    figure:
      bar:
        segments: [{length: [L_1, null], diameter: [D_1, null]}, {length: [L_2, null], diameter: [D_2, null]}]
        loads: [{at: 0, torque: [-1, $T_A$]}, {at: L_1, torque: T}, {at: L_1 + L_2, torque: [-1, $T_C$]}]
        names: [A, B, C]
    show: T_A + T_C = T
  J_1: {say: The polar second moment of area of AB, is: pi * D_1**4 / 32, unit: mm^4}
  J_2: {say: That of BC, is: pi * D_2**4 / 32, unit: mm^4}
  T_A:
    say: "Compatibility gives the second: B turns by the twist $TL/(GJ)$ of either length, so the two twists are equal"
    from: T_A * L_1 / (G * J_1) = (T - T_A) * L_2 / (G * J_2)
    is: T * J_1 * L_2 / (J_1 * L_2 + J_2 * L_1)
    unit: N*m
  T_C: {say: The other wall takes the rest, is: T - T_A, also: T_A * J_2 * L_1 / (J_1 * L_2), unit: N*m}
  tau_1:
    say: 'By the torsion formula $\tau = Tr/J$, the stress is greatest at the outer radius'
    is: T_A * D_1 / (2 * J_1)
    unit: MPa
  tau_2: {say: BC has its own torque and radius, is: T_C * D_2 / (2 * J_2), unit: MPa}
  phi:
    say: 'B turns by the twist of AB, which comes out in radians; multiply by $180/\pi$ for degrees'
    is: T_A * L_1 / (G * J_1)
    also: [T_C * L_2 / (G * J_2), 2 * tau_1 * L_1 / (G * D_1)]
    unit: deg
ask:
  T_A: {prompt: the size of the reaction torque at A, marks: 3, magnitude: true}
  T_C: {prompt: the size of the reaction torque at C, magnitude: true}
  tau_1: {prompt: the greatest shear stress in AB, magnitude: true}
  tau_2: {prompt: the greatest shear stress in BC, magnitude: true}
  phi: {prompt: the angle through which B turns, marks: 2, magnitude: true}
slips:
  halves:
    instead: {T_A: T / 2}
    hint: The walls share the torque by the stiffness, $GJ/L$, of the length next to each.
  shares-swapped: {instead: {T_A: T - T_A}, hint: The stiffer length takes the greater share of the torque.}
  step-ignored:
    when: D_1 != D_2
    instead: {T_A: T * L_2 / (L_1 + L_2)}
    hint: "The diameters differ, so $J$ does not cancel from the equation of compatibility."
examples:
  - given: {G: 80 GPa, D_1: 60 mm, D_2: 45 mm, L_1: 900 mm, L_2: 500 mm, T: 3000 N*m}
    expect: {T_A: 1911.4 N*m, T_C: 1088.6 N*m, tau_1: 45.0679 MPa, tau_2: 60.8417 MPa, phi: 0.968326 deg}
  - given: {G: 41 GPa, D_1: 65 mm, D_2: 60 mm, L_1: 1100 mm, L_2: 1100 mm, T: 3900 N*m}
    expect: {T_A: 2259.53 N*m, T_C: 1640.47 N*m, tau_1: 41.9032 MPa, tau_2: 38.6799 MPa, phi: 1.98196 deg}
  - given: {G: 11300 ksi, D_1: 2.75 in, D_2: 2.25 in, L_1: 25 in, L_2: 30 in, T: 1800 lb*ft}
    expect: {T_A: 1310.58 lb*ft, T_C: 489.42 lb*ft, tau_1: 3.85138 ksi, tau_2: 2.62594 ksi, phi: 0.355057 deg}
