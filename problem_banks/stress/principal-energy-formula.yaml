id: stress.principal-energy-formula
kind: formula
title: Strain energy and distortion energy from principal stresses
level: 3
minutes: 18
symbols:
  sigma_1: [90, 200, MPa]
  sigma_2: [30, 85, MPa]
  sigma_3: [-70, 25, MPa]
  E: [70, 210, GPa]
  nu: [0.2, 0.4]
statement: >-
  An isotropic solid, with Young's modulus {E} and Poisson's ratio {nu}, carries principal stresses {sigma_1},
  {sigma_2} and {sigma_3}, tension positive.
paper: show
figure:
  block: {length: 2, height: 2, depth: 2, x: sigma_1, y: sigma_2, z: [1, '{sigma_3}'], axes: []}
derivation:
  - from: hooke
    say: The principal strains are
    is:
      - eps_1 = (sigma_1 - nu * (sigma_2 + sigma_3)) / E
      - eps_2 = (sigma_2 - nu * (sigma_3 + sigma_1)) / E
      - eps_3 = (sigma_3 - nu * (sigma_1 + sigma_2)) / E
    marks: 1.5
  - from: energy
    say: On a unit cube each stress grows from zero and does work through its own strain
    is: >-
      u = (sigma_1 * eps_1 + sigma_2 * eps_2 + sigma_3 * eps_3) / 2 = (sigma_1**2 + sigma_2**2 + sigma_3**2 - 2 * nu *
      (sigma_1 * sigma_2 + sigma_2 * sigma_3 + sigma_3 * sigma_1)) / (2 * E)
    marks: 2.5
  - from: definition
    say: The mean stress, acting on every face, would cause the whole change of volume and no change of shape
    is:
      - sigma_m = (sigma_1 + sigma_2 + sigma_3) / 3
      - eps_v = eps_1 + eps_2 + eps_3 = 3 * sigma_m * (1 - 2 * nu) / E
    marks: 1.5
  - from: energy
    say: The energy that goes to change the volume is
    is: u_v = sigma_m * eps_v / 2 = (1 - 2 * nu) * (sigma_1 + sigma_2 + sigma_3)**2 / (6 * E)
    marks: 2
  - say: The rest goes to change the shape
    is: >-
      u_d = u - u_v = (1 + nu) / (3 * E) * (sigma_1**2 + sigma_2**2 + sigma_3**2 - sigma_1 * sigma_2 - sigma_2 *
      sigma_3 - sigma_3 * sigma_1) = (1 + nu) / (6 * E) * ((sigma_1 - sigma_2)**2 + (sigma_2 - sigma_3)**2 + (sigma_3
      - sigma_1)**2)
    marks: 2.5
ask:
  u: {prompt: the total strain energy per unit volume, unit: J/m^3}
  u_d: {prompt: the distortion energy per unit volume, unit: J/m^3}
agrees_with:
  - template: stress.failure-safety-factors
    symbols: {sigma_1: sigma_1, sigma_2: sigma_2, sigma_3: sigma_3, E: 200 GPa, nu: nu}
    results: {u: (sigma_e / n_energy)**2 / (2 * 200 GPa), u_d: (1 + nu) * (sigma_e / n_distortion)**2 / (3 * 200 GPa)}
