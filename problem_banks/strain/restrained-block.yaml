id: strain.restrained-block
title: Block restrained between rigid walls, by generalised Hooke's law
level: 2
minutes: 12
us_edition: true
draw:
  material: {table: metals}
  E: material.E
  nu: material.nu
  alpha: material.alpha
  p: {range: [40, 150], step: 5, unit: MPa}
  dT: {range: [10, 40], step: 5, unit: K, absent: 0.4}
  h: {range: [40, 120], step: 10, unit: mm}
require: ["max(p, -sigma_x) < 0.6 * material.strength", abs(eps_y) > 0.00012, abs(-sigma_x / p - 1) > 0.05]
statement: >
  {material.name | A} block, {h=} high, just fits between two smooth rigid walls that stop it from growing along $x$. It
  stands on a smooth floor and is free along $z$. A pressure {p=} is put on its top{if dT > 0}, and it is warmed by
  {dT=}{end}. Take {E=}{if dT > 0}, {alpha=}{end} and {nu=}.
figure:
  alt: A block {h} high in a rigid channel that touches its left and right faces, with a pressure {p} on its top.
  size: [150, 110]
  draw:
    - rect: {to: [1.2, 1], fill: light}
    - ground: [[0, 1], [0, 0], [1.2, 0], [1.2, 1]]
    - distributed: {from: [0, 1], to: [1.2, 1], value: p}
    - {text: {at: [0.6, 0.5], label: "Warmed by {dT}"}, when: dT > 0}
    - dimension: {from: [1.2, 0, 8, 0], to: [1.2, 1, 8, 0], label: "{h}"}
    - axes: {at: [0, 0, -70, 0]}
steps:
  sigma_y:
    say: >-
      Free the block. The pressure sets the vertical stress, the walls push with an unknown $\sigma_x$, and $\sigma_z =
      0$
    figure: {element: {sx: [-1, $\sigma_x$], sy: [-1, $p$]}}
    is: -p
    unit: MPa
  sigma_x:
    say: >-
      The walls allow no strain along $x$. Write that strain by Hooke's law{if dT > 0}, with the free thermal
      strain{end}
    from: sigma_x / E + alpha * dT = nu * sigma_y / E
    is: nu * sigma_y - E * alpha * dT
    unit: MPa
  eps_y: {say: The same law gives the vertical strain, is: (sigma_y - nu * sigma_x) / E + alpha * dT}
  delta_h: {say: The change in height is that strain times the height, is: eps_y * h, unit: mm}
  eps_z:
    say: "Along $z$ there is no stress, but both compressions make the block spread"
    is: -nu * (sigma_x + sigma_y) / E + alpha * dT
ask:
  sigma_x: {prompt: the normal stress along $x$, marks: 2, positive: tension}
  delta_h: {prompt: the change in the block's height, marks: 2, convention: an increase is positive}
  eps_z: {prompt: the total strain along $z$, marks: 2, positive: tension}
slips:
  walls-ignored:
    instead: {eps_y: sigma_y / E + alpha * dT, eps_z: -nu * sigma_y / E + alpha * dT}
    hint: The stress from the walls changes the other two strains, by Poisson's effect.
  poisson-sign:
    instead: {nu: -nu}
    hint: A block that is squeezed tries to spread sideways, so the walls must compress it.
  no-free-expansion:
    when: dT > 0
    instead: {eps_y: (sigma_y - nu * sigma_x) / E, eps_z: -nu * (sigma_x + sigma_y) / E}
    hint: Warming strains the block in every direction, and not only towards the walls.
examples:
  - given: {E: 200 GPa, nu: 0.3, alpha: 12e-6 1/K, p: 120 MPa, dT: 15 K, h: 80 mm}
    expect: {sigma_x: -72 MPa, delta_h: -0.02496 mm, eps_z: 0.000468}
  - given: {E: 100 GPa, nu: 0.34, alpha: 1.9e-5 1/K, p: 90 MPa, dT: 15 K, h: 70 mm}
    expect: {sigma_x: -59.1 MPa, delta_h: -0.0289842 mm, eps_z: 0.00079194}
  - given: {E: 10200 ksi, nu: 0.33, alpha: 1.28e-5 1/degF, p: 17 ksi, dT: 0 delta_degF, h: 2 in}
    expect: {sigma_x: -5.61 ksi, delta_h: -0.00297033 in, eps_z: 0.0007315}
