id: stress.energy-from-stress-formula
kind: formula
title: Strain energy density in terms of stress
level: 3
minutes: 13
symbols:
  sigma_x: [40, 150, MPa]
  sigma_y: [-80, 90, MPa]
  sigma_z: [-60, 70, MPa]
  tau_xy: [10, 60, MPa]
  tau_yz: [10, 60, MPa]
  tau_xz: [10, 60, MPa]
  E: [70, 210, GPa]
  nu: [0.2, 0.4]
statement: >-
  An isotropic solid has Young's modulus {E} and Poisson's ratio {nu}. At a point it carries normal stresses
  {sigma_x}, {sigma_y} and {sigma_z}, tension positive, and shear stresses {tau_xy}, {tau_yz} and {tau_xz}.
derivation:
  - from: hooke
    say: The normal strains are
    is:
      - eps_x = (sigma_x - nu * (sigma_y + sigma_z)) / E
      - eps_y = (sigma_y - nu * (sigma_z + sigma_x)) / E
      - eps_z = (sigma_z - nu * (sigma_x + sigma_y)) / E
    marks: 1.5
  - from: energy
    say: On a unit cube each normal stress grows from zero and does work through its own strain
    is: >-
      u_n = (sigma_x * eps_x + sigma_y * eps_y + sigma_z * eps_z) / 2 = (sigma_x**2 + sigma_y**2 + sigma_z**2) / (2 *
      E) - nu / E * (sigma_x * sigma_y + sigma_y * sigma_z + sigma_z * sigma_x)
    marks: 2
  - from: standard
    say: The modulus of rigidity is
    is: G = E / (2 * (1 + nu))
  - from: energy
    say: Each shear stress does work through its own shear strain, $\tau/G$, and no other
    is: u_s = (tau_xy**2 + tau_yz**2 + tau_xz**2) / (2 * G) = (1 + nu) / E * (tau_xy**2 + tau_yz**2 + tau_xz**2)
    marks: 1.5
  - say: Add the two
    is: >-
      u = u_n + u_s = (sigma_x**2 + sigma_y**2 + sigma_z**2) / (2 * E) - nu / E * (sigma_x * sigma_y + sigma_y *
      sigma_z + sigma_z * sigma_x) + (1 + nu) / E * (tau_xy**2 + tau_yz**2 + tau_xz**2)
ask:
  u: {prompt: the strain energy per unit volume, unit: J/m^3}
agrees_with:
  - template: stress.energy-density-from-stress
    symbols:
      sigma_x: sigma_x
      sigma_y: sigma_y
      sigma_z: sigma_z
      tau_xy: tau_xy
      tau_yz: tau_yz
      tau_xz: tau_xz
      E: E
      nu: E / (2 * G) - 1
    results: {u: u}
