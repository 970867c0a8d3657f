id: strain.stress-from-gauges
title: Biaxial stresses and change of thickness from two strain gauges
level: 2
minutes: 10
us_edition: true
draw:
  material: {table: metals}
  E: material.E
  nu: material.nu
  eps_x: {range: [200, 900], step: 10, unit: microstrain}
  eps_y: {range: [100, 600], step: 10, unit: microstrain, signed: true}
  t: {choose: [6, 8, 10, 12, 16, 20], unit: mm}
require:
  - max(sigma_x, sigma_y, sigma_x - sigma_y) < 0.7 * material.strength
  - min(abs(sigma_x), abs(sigma_y)) > 8 MPa and abs(eps_x + eps_y) > 0.00012 and eps_x != eps_y
statement: >
  {material.name | A} plate, {t=} thick, is loaded in its own plane. Two strain gauges on its free surface read {eps_x=}
  and {eps_y=}, with extension positive. Take {E=} and {nu=}.
figure:
  rosette: {gauges: [{angle: 0, label: "{eps_x=}"}, {angle: 90 deg, label: "{eps_y=}"}], angles: false}
steps:
  sigma_x:
    say: The surface is free, so $\sigma_z = 0$. Write Hooke's law for each gauge, and solve the pair for the stresses
    figure: {element: {sx: [1, $\sigma_x$], sy: [1, $\sigma_y$]}}
    from: [E * eps_x = sigma_x - nu * sigma_y, E * eps_y = sigma_y - nu * sigma_x]
    is: E * (eps_x + nu * eps_y) / (1 - nu**2)
    unit: MPa
  sigma_y:
    say: Likewise along $y$
    is: E * (eps_y + nu * eps_x) / (1 - nu**2)
    also: E * eps_y + nu * sigma_x
    unit: MPa
  eps_z:
    say: "Both stresses strain the thickness, by Poisson's effect"
    is: -nu * (sigma_x + sigma_y) / E
    unit: microstrain
  delta_t: {say: The change in thickness is that strain times the thickness, is: eps_z * t, unit: mm}
ask:
  sigma_x: {prompt: the normal stress along $x$, marks: 2, positive: tension}
  sigma_y: {prompt: the normal stress along $y$, positive: tension}
  delta_t: {prompt: the change in the plate's thickness, marks: 2, convention: an increase is positive}
slips:
  uniaxial:
    instead: {sigma_x: E * eps_x, sigma_y: E * eps_y}
    hint: Stress is $E$ times strain only under a single stress. Here each gauge feels both stresses.
  poisson-sign:
    instead: {sigma_x: E * (eps_x - nu * eps_y) / (1 - nu**2), sigma_y: E * (eps_y - nu * eps_x) / (1 - nu**2)}
    hint: When Hooke's law is solved for the stresses, the Poisson term changes its sign.
  strains-for-stresses:
    instead: {eps_z: -nu * (eps_x + eps_y)}
    hint: Poisson's ratio acts on the strain that each stress would cause alone, not on the measured strains.
examples:
  - given: {E: 70 GPa, nu: 0.33, eps_x: 600 microstrain, eps_y: -300 microstrain, t: 10 mm}
    expect: {sigma_x: 39.356 MPa, sigma_y: -8.0126 MPa, delta_t: -0.0014776 mm}
  - given: {E: 114 GPa, nu: 0.33, eps_x: 220 microstrain, eps_y: 390 microstrain, t: 16 mm}
    expect: {sigma_x: 44.6098 MPa, sigma_y: 59.1812 MPa, delta_t: -0.00480716 mm}
  - given: {E: 10200 ksi, nu: 0.33, eps_x: 230 microstrain, eps_y: 380 microstrain, t: 0.375 in}
    expect: {sigma_x: 4.0681 ksi, sigma_y: 5.21847 ksi, delta_t: -0.000112668 in}
