id: axial.thermal-yielding-supports
title: Cooled rod between grips that hold or give
level: 2
minutes: 12
us_edition: true
draw:
  material: {table: steels}
  E: material.E
  alpha: material.alpha
  d: {choose: [20, 25, 30, 36], unit: mm}
  L: {range: [3, 8], step: 0.5, unit: m}
  T_1: {range: [70, 100], step: 5, unit: degC}
  T_2: {range: [15, 35], step: 5, unit: degC}
  s: {range: [0.15 * alpha * (T_1 - T_2) * L, 0.45 * alpha * (T_1 - T_2) * L], step: 0.1, unit: mm}
require: [abs(s / c - 1 / 3) > 0.02, sigma_rigid < 0.8 * material.strength]
statement: >
  {material.name | A} rod of diameter {d} and length {L} is gripped at both ends while free of stress at {T_1}. It then
  cools to {T_2}. In case 1 the grips do not move. In case 2 they give, so that the distance between them falls by
  {s}. Take {E=} and {alpha=}.
figure:
  draw:
    - bar: {segments: {length: L, diameter: d}, walls: both}
    - line: {through: [[L, 0, -14, 27], [L, 0, -14, -13]], stroke: dashed}
    - line: {through: [[L, 0, 8, 36], [L, 0, -14, 36]], arrow: end, stroke: thin}
    - text: {at: [L, 0, -3, 40], label: "Case 2: {s}", side: above}
steps:
  c:
    say: If it were free, the rod would shorten by its thermal strain times its length
    is: alpha * (T_1 - T_2) * L
    unit: mm
  free_body:
    say: >-
      The grips hold the cooled rod out with a pull $P$ at each end. In case 2 they come closer by $s$
    figure:
      bar: {segments: {length: 1}, pull: [1, $P$]}
  sigma_rigid:
    say: In case 1 the grips prevent all of this, so in effect they stretch the rod by $c$
    is: E * c / L
    unit: MPa
    symbol: \sigma_a
  A: {say: The stress acts over the round cross-section, is: pi * d**2 / 4, unit: mm^2}
  P_rigid: {say: The grips pull with this stress times the area, is: sigma_rigid * A, unit: kN, symbol: P_a}
  sigma_yield:
    say: In case 2 only $c - s$ is prevented, so the movement relieves part of the stress
    is: sigma_rigid - E * s / L
    also: sigma_rigid * (c - s) / c
    unit: MPa
    symbol: \sigma_b
  P_yield:
    say: The pull falls in the same proportion
    is: sigma_yield * A
    also: P_rigid * sigma_yield / sigma_rigid
    unit: kN
    symbol: P_b
ask:
  sigma_rigid: {prompt: the stress in case 1, marks: 2, magnitude: true}
  P_rigid: {prompt: the pull in case 1, magnitude: true}
  sigma_yield: {prompt: the stress in case 2, marks: 3, magnitude: true}
  P_yield: {prompt: the pull in case 2, magnitude: true}
slips:
  movement-added: {instead: {s: -s}, hint: Grips that give let the rod shorten and so lower the stress.}
  movement-alone: {instead: {sigma_yield: E * s / L}, hint: Stress comes from the shortening that is prevented.}
  both-ends: {instead: {s: 2 * s}, hint: The movement given is the total for both grips.}
examples:
  - given: {d: 3 cm, L: 5 m, T_1: 95 degC, T_2: 30 degC, s: 0.12 cm, alpha: 12e-6 1/K, E: 2e5 MN/m^2}
    expect: {sigma_rigid: 156 MPa, P_rigid: 110.27 kN, sigma_yield: 108 MPa, P_yield: 76.341 kN}
