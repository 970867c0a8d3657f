id: stress.energy-density-from-strain
title: Strain energy per unit volume from a strain tensor
level: 2
minutes: 10
us_edition: true
draw:
  material: {table: metals}
  G: material.G
  nu: material.nu
  eps_xx: {range: [100, 600], step: 20, unit: microstrain}
  eps_yy: {range: [100, 500], step: 20, unit: microstrain, signed: true}
  eps_zz: {range: [60, 400], step: 20, unit: microstrain, signed: true}
  eps_xy: {range: [40, 300], step: 20, unit: microstrain, signed: true}
  eps_yz: {range: [40, 300], step: 20, unit: microstrain, signed: true}
  eps_xz: {range: [40, 300], step: 20, unit: microstrain, signed: true}
valid: nu < 0.5
require: sqrt(6 * G * (u - (lam / 2 + G / 3) * e**2)) < 0.8 * material.strength  # The von Mises stress.
statement: >
  At a point in {material.name | a} component the normal strains are {eps_xx=}, {eps_yy=} and {eps_zz=}, extension
  being positive. The tensor shear strains, which are half the engineering ones, are {eps_xy=}, {eps_yz=} and
  {eps_xz=}. The material is isotropic and linearly elastic, with {G=} and {nu=}.
steps:
  lam:
    say: Hooke's law solved for the stresses needs Lamé's constant, which links stress to change of volume
    symbol: '\lambda'
    is: 2 * G * nu / (1 - 2 * nu)
    unit: GPa
  e: {say: The normal strains add up to the volumetric strain, is: eps_xx + eps_yy + eps_zz, unit: microstrain}
  S_n:
    say: The energy also needs the sum of their squares
    is: eps_xx**2 + eps_yy**2 + eps_zz**2
  u_n:
    say: Each normal stress, $\lambda e + 2G\varepsilon$, stores half its product with its strain
    is: lam * e**2 / 2 + G * S_n
    unit: kJ/m^3
  S_s: {say: Add the squares of the tensor shear strains in the same way, is: eps_xy**2 + eps_yz**2 + eps_xz**2}
  u_s:
    say: Each shear stores $G\gamma^2/2$, where $\gamma$ is twice the tensor shear strain
    is: 2 * G * S_s
    unit: kJ/m^3
  u: {say: Normal stresses do no work in shear strains and so the two energies add, is: u_n + u_s, unit: kJ/m^3}
ask:
  u: {prompt: the strain energy per unit volume, marks: 5}
slips:
  engineering-shear:
    instead: {u_s: u_s / 4}
    hint: Double each tensor shear strain before using $G\gamma^2/2$.
  no-volume-term:
    instead: {u_n: G * S_n}
    hint: The volume changes, so the term in Lamé's constant stores energy too.
examples:
  - given: {eps_xx: 0.001, eps_yy: 0.002, eps_zz: -0.001, eps_xy: -0.0005, eps_yz: -0.002, eps_xz: 0.003, G: 1e11 Pa,
            nu: 0.3}
    expect: {u: 3550 kJ/m^3}
