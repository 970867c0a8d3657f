id: impact.permanent-set
title: Permanent set and resilience after loading past yield
level: 2
minutes: 12
draw:
  material: {table: metals, where: material.strength > 230 MPa}
  sigma_y: {range: [0.9 * material.strength, 1.1 * material.strength], step: 5, unit: MPa}
  epsilon_y: {is: sigma_y / material.E, figures: 2}
  sigma_B: {range: [1.15 * sigma_y, 1.4 * sigma_y], step: 10, unit: MPa}
  epsilon_B: {range: [3.2 * epsilon_y, 7 * epsilon_y], step: 0.0005}
statement: >
  A metal's stress-strain curve is straight up to {sigma_y} at a strain of {epsilon_y}. A specimen is loaded on to a point B, at
  {sigma_B} and a strain of {epsilon_B}, and then unloaded along a line parallel to the first part. On reloading it is elastic up to B.
figure:
  alt: A stress-strain curve through yield at {sigma_y} to B at {sigma_B}, with a dashed unloading line.
  plot:
    x: $\varepsilon$
    y: $\sigma$
    curves: [{through: [[0, 0], [1.2, 3], [5, 4]]}, {through: [[3.4, 0], [5, 4]], stroke: dashed}]
    marks: [{at: [1.2, 3], x: "{epsilon_y}", y: "{sigma_y}"}, {at: [5, 4], label: B, x: "{epsilon_B}", y: "{sigma_B}"}]
steps:
  E: {say: The slope of the straight part, is: sigma_y / epsilon_y, unit: GPa}
  epsilon_p: {say: Only the elastic strain at B is recovered, is: epsilon_B - sigma_B / E}
  u_before: {say: The area under the first elastic line, is: sigma_y**2 / (2 * E), unit: MJ/m^3}
  u_after: {say: The elastic line now reaches B, is: sigma_B**2 / (2 * E), unit: MJ/m^3}
ask:
  E: {prompt: Young's modulus}
  epsilon_p: {prompt: the permanent strain after unloading, marks: 2}
  u_before: {prompt: the modulus of resilience before the loading}
  u_after: {prompt: the modulus of resilience afterwards}
slips:
  yield-strain-recovered: {instead: {epsilon_p: epsilon_B - epsilon_y}, hint: The strain recovered depends on the stress at B.}
  total-strain: {instead: {u_after: sigma_B * epsilon_B / 2}, hint: Only the elastic strain stores energy that can be recovered.}
  recovered-strain: {instead: {epsilon_p: sigma_B / E}, hint: That is the strain that is recovered.}
examples:
  - given: {sigma_y: 450 MPa, epsilon_y: 0.006, sigma_B: 600 MPa, epsilon_B: 0.023}
    expect: {E: 75 GPa, epsilon_p: 0.015, u_before: 1.35 MJ/m^3, u_after: 2.4 MJ/m^3}
