id: axial.triaxial-block
title: Strains and volume change of a block under three normal stresses
level: 2
minutes: 12
us_edition: true
draw:
  material: {table: metals}
  E: material.E
  nu: material.nu
  L_x: {range: [150, 300], step: 25, unit: mm}
  L_y: {range: [70, 120], step: 10, unit: mm}
  L_z: {range: [40, 80], step: 10, unit: mm}
  sigma_x: {range: [30, 100], step: 5, unit: MPa, signed: true}
  sigma_y: {range: [20, 80], step: 5, unit: MPa, signed: true}
  sigma_z: {range: [20, 80], step: 5, unit: MPa, signed: true, absent: 0.2}
require: min(abs(epsilon_x), abs(epsilon_y), abs(epsilon_z), abs(epsilon_v)) > 3e-5
statement: >
  {material.name | A} block measures {L_x} along $x$, {L_y} along $y$ and {L_z} along $z$. With tension positive, it
  carries the uniform stresses {list}{if sigma_x != 0}{sigma_x=}{end}{and}{if sigma_y != 0}{sigma_y=}{end}{and}
  {if sigma_z != 0}{sigma_z=}{end}{end}, and no other. Take {E=} and {nu=}.
figure:
  block: {length: L_x, height: L_y, depth: L_z, x: sigma_x, y: sigma_y, z: sigma_z}
steps:
  epsilon_x:
    say: >-
      Superpose the stresses: that along $x$ strains the block directly, and any across it acts through Poisson's ratio
    is: (sigma_x - nu * (sigma_y + sigma_z)) / E
  epsilon_y:
    say: >-
      Along $y$ the same law holds, with the {if sigma_z == 0}stress along $x${else}stresses along $x$ and $z${end}
      acting across
    is: (sigma_y - nu * (sigma_x + sigma_z)) / E
  epsilon_z:
    say: Along $z$ the stresses along $x$ and $y$ act across{if sigma_z == 0}, so there is strain without stress{end}
    is: (sigma_z - nu * (sigma_x + sigma_y)) / E
  epsilon_v:
    say: The strains are small, so the volumetric strain is their sum
    is: epsilon_x + epsilon_y + epsilon_z
  delta_V:
    say: The volumetric strain is the change in volume for each unit of the original volume
    is: epsilon_v * L_x * L_y * L_z
    unit: mm^3
    symbol: \Delta V
ask:
  epsilon_x: {prompt: the strain along $x$, marks: 2, positive: tension, convention: extension positive}
  epsilon_y: {prompt: the strain along $y$, positive: tension, convention: extension positive}
  epsilon_z: {prompt: the strain along $z$, positive: tension, convention: extension positive}
  epsilon_v: {prompt: the volumetric strain, marks: 2, positive: tension, convention: increase positive}
  delta_V: {prompt: the change in volume, positive: tension, convention: increase positive}
slips:
  compression-positive:
    when: min(sigma_x, sigma_y, sigma_z) < 0
    instead: {sigma_x: abs(sigma_x), sigma_y: abs(sigma_y), sigma_z: abs(sigma_z)}
    hint: A compressive stress is negative.
  no-poisson: {instead: {nu: 0}, hint: A stress also causes strain at right angles to itself.}
  one-nu:
    instead: {epsilon_v: (1 - nu) * (sigma_x + sigma_y + sigma_z) / E}
    hint: Each stress causes two lateral strains.
examples:
  - given: {L_x: 250 mm, L_y: 100 mm, L_z: 50 mm, sigma_x: 80 MPa, sigma_y: 50 MPa, sigma_z: -40 MPa, E: 200 GPa,
            nu: 0.3}
    expect: {epsilon_x: 0.000385, epsilon_y: 0.00019, epsilon_z: -0.000395, epsilon_v: 0.00018, delta_V: 225 mm^3}
