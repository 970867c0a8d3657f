id: stress.stress-from-strain
title: Stress tensor from a strain tensor
level: 2
minutes: 12
draw:
  material: {table: metals}
  G: material.G
  nu: material.nu
  eps_xx: {range: [100, 600], step: 20, unit: microstrain, signed: true}
  eps_yy: {range: [100, 500], step: 20, unit: microstrain, signed: true}
  eps_zz: {range: [60, 400], step: 20, unit: microstrain, signed: true}
  eps_xy: {range: [40, 300], step: 20, unit: microstrain, signed: true}
  eps_yz: {range: [40, 300], step: 20, unit: microstrain, signed: true}
  eps_xz: {range: [40, 300], step: 20, unit: microstrain, signed: true}
valid: nu < 0.5
require: [abs(e) > 5e-5, "min(abs(sigma_x), abs(sigma_y), abs(sigma_z)) > 5 MPa"]
statement: >
  At a point in an elastic, isotropic part of {material.name} the normal strains are {eps_xx=}, {eps_yy=} and
  {eps_zz=}, extension being positive. The tensor shear strains, which are half the engineering ones, are {eps_xy=},
  {eps_yz=} and {eps_xz=}. Take {G=} and {nu=}.
steps:
  lam: {say: Lamé's constant links stress to change of volume, symbol: '\lambda', is: 2 * G * nu / (1 - 2 * nu), unit: GPa}
  e: {say: The normal strains add up to the volumetric strain, is: eps_xx + eps_yy + eps_zz, unit: microstrain}
  sigma_x: {say: A normal stress has a volume term and a term in its own strain, is: lam * e + 2 * G * eps_xx, unit: MPa}
  sigma_y: {say: The volume term is the same along $y$, is: lam * e + 2 * G * eps_yy, unit: MPa}
  sigma_z: {say: The volume term is the same along $z$, is: lam * e + 2 * G * eps_zz, unit: MPa}
  tau_xy: {say: A shear stress is $G$ times twice the tensor shear strain, is: 2 * G * eps_xy, unit: MPa}
  tau_yz: {say: Hooke's law for shear in the $yz$ plane, is: 2 * G * eps_yz, unit: MPa}
  tau_xz: {say: Hooke's law for shear in the $xz$ plane, is: 2 * G * eps_xz, unit: MPa}
ask:
  sigma_x: {prompt: the normal stress along $x$, marks: 2, positive: tension}
  sigma_y: {prompt: the normal stress along $y$, positive: tension}
  sigma_z: {prompt: the normal stress along $z$, positive: tension}
  tau_xy: {prompt: the shear stress in the $xy$ plane, convention: signed as the shear strains are}
  tau_yz: {prompt: the shear stress in the $yz$ plane, convention: signed as the shear strains are}
  tau_xz: {prompt: the shear stress in the $xz$ plane, convention: signed as the shear strains are}
slips:
  engineering-shear:
    instead: {tau_xy: G * eps_xy, tau_yz: G * eps_yz, tau_xz: G * eps_xz}
    hint: The shear modulus multiplies the engineering shear strain, which is twice the tensor entry.
  uniaxial-law:
    instead:
      sigma_x: 2 * G * (1 + nu) * eps_xx
      sigma_y: 2 * G * (1 + nu) * eps_yy
      sigma_z: 2 * G * (1 + nu) * eps_zz
    hint: Stress is $E$ times strain only in simple tension. Here each normal stress depends on all three strains.
examples:
  - given: {eps_xx: 0.001, eps_yy: 0.002, eps_zz: -0.001, eps_xy: -0.0005, eps_yz: -0.002, eps_xz: 0.003, G: 1e11 Pa,
            nu: 0.3}
    expect: {sigma_x: 500 MPa, sigma_y: 700 MPa, sigma_z: 100 MPa, tau_xy: -100 MPa, tau_yz: -400 MPa,
            tau_xz: 600 MPa}
