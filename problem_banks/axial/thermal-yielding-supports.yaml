id: axial.thermal-yielding-supports
title: Cooled rod between grips that hold or give
level: 2
minutes: 12
draw:
  material: {table: steels}
  E: material.E
  alpha: material.alpha
  d: {choose: [20, 25, 30, 36], unit: mm}
  L: {range: [3, 8], step: 0.5, unit: m}
  T_1: {range: [70, 100], step: 5, unit: degC}
  T_2: {range: [15, 35], step: 5, unit: degC}
  s: {range: [0.15 * alpha * (T_1 - T_2) * L, 0.45 * alpha * (T_1 - T_2) * L], step: 0.1, unit: mm}
statement: >
  {material.name | A} rod, {d} in diameter and {L} long, is gripped at both ends while free of stress at {T_1}. It then
  cools to {T_2}. In case (a) the grips do not move; in case (b) they move closer together by {s} in all. Take {E=} and
  {alpha=}.
figure:
  bar: {segments: {length: L, diameter: d}, walls: both}
steps:
  c: {say: "If free, the rod would shorten by", is: alpha * (T_1 - T_2) * L, unit: mm}
  A: {say: Area of the cross-section, is: pi * d**2 / 4, unit: mm^2}
  sigma_rigid: {say: In (a) all of the shortening is prevented, is: E * c / L, unit: MPa}
  P_rigid: {say: The pull in (a), is: sigma_rigid * A, unit: kN}
  sigma_yield: {say: In (b) the movement relieves part of the stress, is: sigma_rigid - E * s / L, unit: MPa, symbol: \sigma_b}
  P_yield: {say: The pull in (b), is: sigma_yield * A, unit: kN, symbol: P_b}
ask:
  sigma_rigid: {prompt: the stress in case (a), marks: 2, magnitude: true}
  P_rigid: {prompt: the pull in case (a), magnitude: true}
  sigma_yield: {prompt: the stress in case (b), marks: 3, magnitude: true}
  P_yield: {prompt: the pull in case (b), magnitude: true}
slips:
  movement-added: {instead: {s: -s}, hint: Grips that give let the rod shorten and so lower the stress.}
  movement-alone: {instead: {sigma_yield: E * s / L}, hint: Stress comes from the shortening that is prevented.}
  both-ends: {instead: {s: 2 * s}, hint: The movement given is the total for both grips.}
examples:
  - given: {d: 3 cm, L: 5 m, T_1: 95 degC, T_2: 30 degC, s: 0.12 cm, alpha: 12e-6 1/K, E: 2e5 MN/m^2}
    expect: {sigma_rigid: 156 MPa, P_rigid: 110.27 kN, sigma_yield: 108 MPa, P_yield: 76.341 kN}
