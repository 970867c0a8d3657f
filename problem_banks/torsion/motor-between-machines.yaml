id: torsion.motor-between-machines
title: Line shaft driven between two machines
level: 2
minutes: 14
draw:
  material: {table: steels}
  G: material.G
  D: {range: [40, 65], step: 5, unit: mm}
  L_1: {range: [1, 2.5], step: 0.25, unit: m}
  L_2: {range: [1, 2.5], step: 0.25, unit: m}
  N: {range: [500, 1500], step: 100, unit: rpm}
  P_1: {range: [40, 120], step: 10, unit: kW}
  P_2: {range: [60, 200], step: 10, unit: kW}
require: [20 MPa < tau_max < 100 MPa, abs(P_1 * L_1 / (P_2 * L_2) - 1) > 0.2]
statement: >
  A solid {material.name} shaft ABC of diameter {D} runs at {N}. A motor at B drives two machines, which take {P_1} at A and
  {P_2} at C. AB is {L_1} and BC is {L_2}. Ignore bending and losses, and take {G=}.
figure:
  bar:
    segments: [{length: L_1}, {length: L_2}]
    loads:
      - {at: 0, torque: [-1, "{P_1}"], wheel: true}
      - {at: L_1, torque: [1, Motor], wheel: true}
      - {at: L_1 + L_2, torque: [-1, "{P_2}"], wheel: true}
    names: [A, B, C]
steps:
  omega: {say: A turn is $2\pi$ radians, is: N, unit: rad/s}
  T_1: {say: AB carries only the power taken at A, is: P_1 / omega, unit: N*m}
  T_2: {say: BC carries only the power taken at C, is: P_2 / omega, unit: N*m}
  J: {say: The polar second moment of area, is: pi * D**4 / 32, unit: mm^4}
  tau_max: {say: The greater torque gives the greatest stress, is: "max(T_1, T_2) * D / (2 * J)", unit: MPa}
  theta: {say: "Both ends lag behind B, so the twists subtract", is: abs(T_2 * L_2 - T_1 * L_1) / (G * J), unit: deg}
ask:
  T_1: {prompt: the torque in AB, magnitude: true}
  T_2: {prompt: the torque in BC, magnitude: true}
  tau_max: {prompt: the greatest shear stress, marks: 2, magnitude: true}
  theta: {prompt: the rotation of C relative to A, marks: 3, magnitude: true}
slips:
  twists-added: {instead: {theta: (T_1 * L_1 + T_2 * L_2) / (G * J)}, hint: Both ends turn the same way relative to B.}
  whole-power: {instead: {T_2: (P_1 + P_2) / omega}, hint: The motor's power divides at B.}
examples:
  - given: {D: 50 mm, L_1: 1.5 m, L_2: 1.5 m, N: 1200 rpm, P_1: 150 hp, P_2: 250 hp, G: 85 GPa}
    expect: {T_1: 890.11 N*m, T_2: 1483.5 N*m, tau_max: 60.444 MPa, theta: 0.97784 deg}
