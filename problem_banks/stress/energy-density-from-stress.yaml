id: stress.energy-density-from-stress
title: Strain energy per unit volume from a stress tensor
level: 2
minutes: 10
us_edition: true
draw:
  material: {table: metals}
  E: material.E
  G: material.G
  sigma_x: {range: [30, 100], step: 5, unit: MPa}
  sigma_y: {range: [20, 70], step: 5, unit: MPa, signed: true}
  sigma_z: {range: [10, 60], step: 5, unit: MPa, signed: true}
  tau_xy: {range: [10, 40], step: 5, unit: MPa, signed: true}
  tau_yz: {range: [10, 30], step: 5, unit: MPa, signed: true}
  tau_xz: {range: [10, 30], step: 5, unit: MPa, signed: true}
valid: [E > 0, G > 0]
require: sqrt(S - Q + 6 * G * u_s) < 0.8 * material.strength  # The von Mises stress.
statement: >
  At a point in {material.name | a} component the normal stresses are {sigma_x=}, {sigma_y=} and {sigma_z=}, tension
  being positive. The shear stresses are {tau_xy=}, {tau_yz=} and {tau_xz=}. The material is isotropic and linearly
  elastic, with {E=} and {G=}.
steps:
  nu:
    say: An isotropic material has only two independent elastic constants, so $E$ and $G$ fix Poisson's ratio
    from: E = 2 * G * (1 + nu)
    is: E / (2 * G) - 1
  S:
    say: By Hooke's law each normal stress works through a strain of its own making, which brings in its square
    is: sigma_x**2 + sigma_y**2 + sigma_z**2
    unit: MPa^2
  Q:
    say: It also works through the sideways strains of the other two, which bring in the products, with their signs
    is: sigma_x * sigma_y + sigma_y * sigma_z + sigma_z * sigma_x
    unit: MPa^2
  u_n:
    say: Each normal stress stores half its product with its strain
    show: 'u_n = \frac{1}{2}(\sigma_x\varepsilon_x + \sigma_y\varepsilon_y + \sigma_z\varepsilon_z)'
    is: (S - 2 * nu * Q) / (2 * E)
    unit: kJ/m^3
  u_s:
    say: Each shear stress works only through its own shear strain $\tau/G$, and stores half their product
    is: (tau_xy**2 + tau_yz**2 + tau_xz**2) / (2 * G)
    unit: kJ/m^3
  u: {say: Normal stresses do no work in shear strains and so the two energies add, is: u_n + u_s, unit: kJ/m^3}
ask:
  u: {prompt: the strain energy per unit volume, marks: 5}
slips:
  no-poisson:
    instead: {nu: 0}
    hint: Each normal stress also works through the sideways strain caused by the other two.
  shear-twice:
    instead: {u_s: 2 * u_s}
    hint: A shear stress and its complement together store $\tau^2/(2G)$. Count each pair once.
  wrong-modulus:
    instead: {u_s: u_s * G / E}
    hint: Shear strain is shear stress over the shear modulus, not over Young's modulus.
examples:
  - given: {sigma_x: 1000 psi, sigma_y: 2000 psi, sigma_z: 1000 psi, tau_xy: -500 psi, tau_yz: -400 psi,
            tau_xz: 2000 psi, E: 30e6 psi, G: 15e6 psi}
    expect: {u: 1.703 kJ/m^3}
