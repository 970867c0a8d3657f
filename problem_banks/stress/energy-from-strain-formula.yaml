id: stress.energy-from-strain-formula
kind: formula
title: Strain energy density in terms of strain
level: 3
minutes: 13
symbols:
  eps_x: [2e-4, 9e-4]
  eps_y: [-4e-4, 6e-4]
  eps_z: [-3e-4, 5e-4]
  gamma_xy: [1e-4, 8e-4]
  gamma_yz: [1e-4, 8e-4]
  gamma_xz: [1e-4, 8e-4]
  G: [25, 85, GPa]
  nu: [0.2, 0.4]
working:
  sigma_x: Pa
  sigma_y: Pa
  sigma_z: Pa
statement: >-
  An isotropic solid has modulus of rigidity {G} and Poisson's ratio {nu}. At a point its normal strains are {eps_x},
  {eps_y} and {eps_z}, extension positive, and its engineering shear strains are {gamma_xy}, {gamma_yz} and
  {gamma_xz}.
derivation:
  - from: standard
    say: Young's modulus and the volumetric strain are
    is:
      - E = 2 * G * (1 + nu)
      - e = eps_x + eps_y + eps_z
  - from: hooke
    say: Solve the three equations for the normal stresses; adding them first gives the sum of the stresses
    solve:
      - E * eps_x = sigma_x - nu * (sigma_y + sigma_z)
      - E * eps_y = sigma_y - nu * (sigma_z + sigma_x)
      - E * eps_z = sigma_z - nu * (sigma_x + sigma_y)
    gives:
      - sigma_x = 2 * G * (eps_x + nu * e / (1 - 2 * nu))
      - sigma_y = 2 * G * (eps_y + nu * e / (1 - 2 * nu))
      - sigma_z = 2 * G * (eps_z + nu * e / (1 - 2 * nu))
    marks: 2
  - from: energy
    say: On a unit cube each normal stress grows from zero and does work through its own strain
    is: >-
      u_n = (sigma_x * eps_x + sigma_y * eps_y + sigma_z * eps_z) / 2 = G * nu * e**2 / (1 - 2 * nu) + G * (eps_x**2 +
      eps_y**2 + eps_z**2)
    marks: 2
  - from: energy
    say: Each shear stress, $G\gamma$, does work through its own shear strain
    is: u_s = G / 2 * (gamma_xy**2 + gamma_yz**2 + gamma_xz**2)
  - say: Add the two
    is: >-
      u = u_n + u_s = G * nu / (1 - 2 * nu) * (eps_x + eps_y + eps_z)**2 + G * (eps_x**2 + eps_y**2 + eps_z**2) + G /
      2 * (gamma_xy**2 + gamma_yz**2 + gamma_xz**2)
ask:
  u: {prompt: the strain energy per unit volume, unit: J/m^3}
agrees_with:
  - template: stress.energy-density-from-strain
    symbols:
      eps_x: eps_xx
      eps_y: eps_yy
      eps_z: eps_zz
      gamma_xy: 2 * eps_xy
      gamma_yz: 2 * eps_yz
      gamma_xz: 2 * eps_xz
      G: G
      nu: nu
    results: {u: u}
