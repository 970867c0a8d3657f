id: impact.resilience-and-toughness
title: Resilience and toughness from a two-line stress-strain curve
level: 2
minutes: 12
draw:
  E: {choose: [200, 205, 210], unit: GPa}
  sigma_y: {range: [240, 420], step: 10, unit: MPa}
  sigma_f: {range: [1.2 * sigma_y, 1.7 * sigma_y], step: 10, unit: MPa}
  epsilon_f: {range: [0.1, 0.28], step: 0.02}
  d: {choose: [12, 16, 20, 25], unit: mm}
  L: {range: [0.6, 2], step: 0.2, unit: m}
statement: >
  A steel's tensile curve is idealised as two straight lines: of slope {E=} up to yield at {sigma_y}, and then on to fracture at
  {sigma_f} and a total strain of {epsilon_f}. A bar of it is {d} in diameter and {L} long.
figure:
  alt: A stress-strain curve of two lines, through yield at {sigma_y} to fracture at {sigma_f} and a strain of {epsilon_f}.
  plot:
    x: $\varepsilon$
    y: $\sigma$
    curves: {through: [[0, 0], [0.6, 3], [5, 4.4]]}
    marks: [{at: [0.6, 3], label: Yield, y: "{sigma_y}"}, {at: [5, 4.4], label: Fracture, x: "{epsilon_f}", y: "{sigma_f}"}]
steps:
  u_r: {say: The area under the elastic line, is: sigma_y**2 / (2 * E), unit: kJ/m^3}
  U_proof: {say: Multiply by the volume, is: u_r * pi * d**2 * L / 4, unit: J}
  u_t: {say: Add the trapezium under the second line, is: u_r + (sigma_y + sigma_f) * (epsilon_f - sigma_y / E) / 2, unit: MJ/m^3}
ask:
  u_r: {prompt: the modulus of resilience, marks: 2}
  U_proof: {prompt: the proof resilience of the bar}
  u_t: {prompt: the modulus of toughness, marks: 2}
slips:
  elastic-formula: {instead: {u_t: E * epsilon_f**2 / 2}, hint: Hooke's law stops at yield.}
  one-triangle: {instead: {u_t: sigma_f * epsilon_f / 2}, hint: Take the whole area under both lines.}
  half-left-out: {instead: {u_r: 2 * u_r}, hint: The area under the elastic line is a triangle.}
examples:
  - given: {d: 20 mm, L: 1.2 m, E: 200 GPa, sigma_y: 250 MPa, sigma_f: 400 MPa, epsilon_f: 0.2}
    expect: {u_r: 156.25 kJ/m^3, U_proof: 58.905 J, u_t: 64.75 MJ/m^3}
