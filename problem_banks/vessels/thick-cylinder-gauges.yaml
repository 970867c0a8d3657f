id: vessels.thick-cylinder-gauges
title: Strain gauges on a thick cylinder against Lame's theory
level: 3
minutes: 14
draw:
  material: {table: steels}
  E: material.E
  nu: material.nu
  d_i: {range: [50, 120], step: 10, unit: mm}
  d_o: {range: [1.5 * d_i, 2.2 * d_i], step: 10, unit: mm}
  p: {range: [40, 90], step: 5, unit: MPa}
  scatter: {choose: [0.93, 0.95, 1.05, 1.07], hidden: true}
  eps_h: {is: scatter * (2 - nu) * p * d_i**2 / ((d_o**2 - d_i**2) * E), figures: 3}
  eps_l: {is: scatter * (1 - 2 * nu) * p * d_i**2 / ((d_o**2 - d_i**2) * E), figures: 2}
valid: d_i < d_o
statement: >
  A closed {material.name} cylinder of bore {d_i} and outside diameter {d_o} is tested at an internal pressure of {p}. Gauges
  on its outer surface read a hoop strain of {eps_h} and a longitudinal strain of {eps_l}, extension being positive.
  Take {E=} and {nu=}.
figure:
  panels:
    - vessel: {diameter: [d_i, null], length: [3 * d_i, null], pressure: p, element: [$\varepsilon_h$, $\varepsilon_l$]}
    - rings: {diameters: [d_i, d_o]}
steps:
  sigma_h: {say: The outer surface is in plane stress. Invert Hooke's law, is: E * (eps_h + nu * eps_l) / (1 - nu**2), unit: MPa}
  sigma_l: {say: The longitudinal stress from the gauges, is: E * (eps_l + nu * eps_h) / (1 - nu**2), unit: MPa}
  sigma_l_lame: {say: In theory the wall carries the thrust on an end evenly, is: p * d_i**2 / (d_o**2 - d_i**2), unit: MPa}
  sigma_h_lame: {say: Lamé's hoop stress at the outer surface is twice this, is: 2 * sigma_l_lame, unit: MPa}
ask:
  sigma_h: {prompt: the hoop stress that the gauges imply, marks: 2, positive: tension}
  sigma_l: {prompt: the longitudinal stress that the gauges imply, marks: 2, positive: tension}
  sigma_h_lame: {prompt: the hoop stress at the outer surface by Lamé's theory, marks: 2, positive: tension}
  sigma_l_lame: {prompt: the longitudinal stress by theory, positive: tension}
slips:
  no-poisson: {instead: {nu: 0}, hint: Each strain depends on both stresses.}
  divisor-left-out: {instead: {sigma_h: sigma_h * (1 - nu**2), sigma_l: sigma_l * (1 - nu**2)}, hint: Solve the two strain equations together.}
  at-the-bore: {instead: {sigma_h_lame: sigma_h_lame + p}, hint: The gauges are on the outer surface.}
examples:
  - given: {d_i: 50 mm, d_o: 100 mm, p: 90 MN/m^2, eps_h: 240e-6, eps_l: 60e-6, E: 208 GN/m^2, nu: 0.29}
    expect: {sigma_h: 58.455 MPa, sigma_l: 29.432 MPa, sigma_h_lame: 60 MPa, sigma_l_lame: 30 MPa}
