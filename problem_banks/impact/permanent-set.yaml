id: impact.permanent-set
title: Permanent set and resilience after loading past yield
level: 2
minutes: 12
us_edition: true
draw:
  material: {table: metals, where: material.strength > 230 MPa}
  sigma_y: {range: [0.9 * material.strength, 1.1 * material.strength], step: 5, unit: MPa}
  epsilon_y: {is: sigma_y / material.E, figures: 2}
  sigma_B: {range: [1.15 * sigma_y, 1.4 * sigma_y], step: 10, unit: MPa}
  epsilon_B: {range: [4 * epsilon_y, 9 * epsilon_y], step: 0.0005}
require: sigma_B < material.ultimate
statement: >
  The tensile stress-strain curve of a metal is straight up to a stress of {sigma_y=}, at a strain of {epsilon_y=}. A
  specimen is loaded beyond this to a point B, at {sigma_B=} and a total strain of {epsilon_B=}, and is then unloaded
  along a line parallel to the first part of the curve. On reloading it is elastic up to B.
figure:
  alt: A stress-strain curve through yield at {sigma_y} to B at {sigma_B}, with a dashed unloading line.
  caption: Not to scale
  plot:
    x: $\varepsilon$
    y: $\sigma$
    curves: [{through: [[0, 0], [1.2, 3], [5, 4]]}, {through: [[3.4, 0], [5, 4]], stroke: dashed}]
    marks: [{at: [1.2, 3], x: "{epsilon_y}", y: "{sigma_y}"}, {at: [5, 4], label: B, x: "{epsilon_B}", y: "{sigma_B}"}]
steps:
  E: {say: Young's modulus is the slope of the elastic line, is: sigma_y / epsilon_y, unit: GPa}
  epsilon_e: {say: "Unloading follows the same slope, so this much strain is recovered from B", is: sigma_B / E}
  epsilon_p: {say: What is not recovered stays as permanent set, is: epsilon_B - epsilon_e}
  u_before:
    say: The modulus of resilience is the area of the triangle under the elastic line
    is: sigma_y**2 / (2 * E)
    unit: MJ/m^3
  u_after:
    say: Strain hardening has raised the elastic limit to B, so the triangle is now larger
    is: sigma_B**2 / (2 * E)
    also: [u_before * (sigma_B / sigma_y)**2, sigma_B * (epsilon_B - epsilon_p) / 2]
    unit: MJ/m^3
solution_figures:
  caption: The shaded triangles are the moduli of resilience before and after
  plot:
    x: $\varepsilon$
    y: $\sigma$
    curves:
      - {through: [[0, 0], [epsilon_y, sigma_y]], fill: light}
      - {through: [[epsilon_y, sigma_y], [epsilon_B, sigma_B]]}
      - {through: [[epsilon_p, 0], [epsilon_B, sigma_B]], fill: mid, stroke: dashed}
    marks:
      - {at: [epsilon_y, sigma_y], x: $\varepsilon_y$, y: "{sigma_y}"}
      - {at: [epsilon_p, 0], x: $\varepsilon_p$}
      - {at: [epsilon_B, sigma_B], label: B, x: $\varepsilon_B$, y: "{sigma_B}"}
ask:
  E: {prompt: Young's modulus}
  epsilon_p: {prompt: the permanent strain after unloading, marks: 2}
  u_before: {prompt: the modulus of resilience before the loading}
  u_after: {prompt: the modulus of resilience after the unloading}
slips:
  yield-strain-recovered:
    instead: {epsilon_e: epsilon_y}
    hint: The unloading line starts from the stress at B, so more strain is recovered than at first yield.
  total-strain:
    instead: {u_after: sigma_B * epsilon_B / 2}
    hint: Only the elastic part of the strain stores energy that can be recovered.
  recovered-strain:
    instead: {epsilon_p: epsilon_e}
    hint: That is the strain that is recovered. The permanent strain is what remains of the total.
examples:
  - given: {sigma_y: 450 MPa, epsilon_y: 0.006, sigma_B: 600 MPa, epsilon_B: 0.023}
    expect: {E: 75 GPa, epsilon_p: 0.015, u_before: 1.35 MJ/m^3, u_after: 2.4 MJ/m^3}
