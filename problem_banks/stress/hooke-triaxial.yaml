id: stress.hooke-triaxial
title: Strains under perpendicular normal stresses
level: 1
minutes: 10
us_edition: true
draw:
  material: {table: metals}
  E: material.E
  nu: material.nu
  sigma_x: {range: [30, 120], step: 5, unit: MPa, signed: true}
  sigma_y: {range: [20, 90], step: 5, unit: MPa, signed: true}
  sigma_z: {range: [10, 70], step: 5, unit: MPa, signed: true, absent: 0.3}
require:
  - min(abs(sigma_x - sigma_y), abs(sigma_y - sigma_z), abs(sigma_z - sigma_x)) > 1 MPa
  - min(abs(eps_x), abs(eps_y), abs(eps_z), abs(eps_v)) > 2e-5
  - max(sigma_x, sigma_y, sigma_z) - min(sigma_x, sigma_y, sigma_z) < 0.8 * material.strength
statement: >
  A block of {material.name} carries uniform normal stresses {if sigma_z != 0}{sigma_x=}, {sigma_y=} and
  {sigma_z=}{else}{sigma_x=} and {sigma_y=}, and its $z$ faces are free{end}. Tension is positive and there is no
  shear. The material is isotropic and stays elastic, with {E=} and {nu=}.
figure:
  block: {length: 4, height: 2, depth: 2, x: sigma_x, y: sigma_y, z: sigma_z}
steps:
  eps_x:
    say: A tension stretches the block along its own line and contracts it across, so superpose the effects along $x$
    is: (sigma_x - nu * (sigma_y + sigma_z)) / E
    unit: microstrain
  eps_y:
    say: The material is isotropic, so the same law holds along $y$, with the other stresses now acting across
    is: (sigma_y - nu * (sigma_x + sigma_z)) / E
    unit: microstrain
  eps_z:
    say: >
      {if sigma_z == 0}There is no stress along $z$, but Poisson's effect still changes the thickness{else}Along $z$
      it is $\sigma_x$ and $\sigma_y$ that act through Poisson's ratio{end}
    is: (sigma_z - nu * (sigma_x + sigma_y)) / E
    unit: microstrain
  eps_v:
    say: Products of small strains are negligible, so the volume changes by the sum of the three
    is: eps_x + eps_y + eps_z
    unit: microstrain
ask:
  eps_x: {prompt: the strain along $x$, marks: 2, positive: tension}
  eps_y: {prompt: the strain along $y$, positive: tension}
  eps_z: {prompt: the strain along $z$, positive: tension}
  eps_v: {prompt: the volumetric strain, positive: tension, convention: growth positive}
slips:
  no-poisson:
    instead: {nu: 0}
    hint: Each stress also causes strain at right angles to itself.
  poisson-added:
    instead: {nu: -nu}
    hint: A tension contracts the material sideways, so the Poisson terms are subtracted.
  compression-as-tension:
    when: min(sigma_x, sigma_y, sigma_z) < 0
    instead: {sigma_x: abs(sigma_x), sigma_y: abs(sigma_y), sigma_z: abs(sigma_z)}
    hint: A compressive stress goes into Hooke's law with a minus sign.
examples:
  - given: {sigma_x: 90 MPa, sigma_y: 50 MPa, sigma_z: 0 MPa, E: 200 GPa, nu: 0.3}
    expect: {eps_x: 375 microstrain, eps_y: 115 microstrain, eps_z: -210 microstrain, eps_v: 280 microstrain}
  - given: {sigma_x: 100 MPa, sigma_y: -60 MPa, sigma_z: 40 MPa, E: 210 GPa, nu: 0.28}
    expect: {eps_x: 502.86 microstrain, eps_y: -472.38 microstrain, eps_z: 137.14 microstrain,
            eps_v: 167.62 microstrain}
