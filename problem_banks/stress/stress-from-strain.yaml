id: stress.stress-from-strain
title: Stress tensor from a strain tensor
level: 2
minutes: 12
us_edition: true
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
let:
  spread: (sigma_x - sigma_y)**2 + (sigma_y - sigma_z)**2 + (sigma_z - sigma_x)**2
  von_mises: sqrt(spread / 2 + 3 * (tau_xy**2 + tau_yz**2 + tau_xz**2))
valid: nu < 0.5
require:
  - abs(e) > 5e-5
  - min(abs(sigma_x), abs(sigma_y), abs(sigma_z)) > 5 MPa
  - von_mises < 0.8 * material.strength
statement: >
  At a point in {material.name | a} component the normal strains are {eps_xx=}, {eps_yy=} and {eps_zz=}, extension
  being positive. The tensor shear strains, which are half the engineering ones, are {eps_xy=}, {eps_yz=} and
  {eps_xz=}. The material is isotropic and linearly elastic, with {G=} and {nu=}. Stresses and strains follow the same
  sign convention.
steps:
  lam:
    say: Hooke's law solved for the stresses needs Lamé's constant, which links stress to change of volume
    symbol: '\lambda'
    is: 2 * G * nu / (1 - 2 * nu)
    unit: GPa
  e: {say: Small normal strains add up to the volumetric strain, is: eps_xx + eps_yy + eps_zz, unit: microstrain}
  sigma_0: {say: The change of volume adds the same stress in every direction, is: lam * e, unit: MPa}
  sigma_x:
    say: Each normal stress is that term and another from the strain along its own line
    is: sigma_0 + 2 * G * eps_xx
    unit: MPa
  sigma_y:
    say: Only the second term changes for $y$
    is: sigma_0 + 2 * G * eps_yy
    also: [sigma_x + 2 * G * (eps_yy - eps_xx)]
    unit: MPa
  sigma_z:
    say: The same volume term serves again along $z$
    is: sigma_0 + 2 * G * eps_zz
    also: [sigma_x + 2 * G * (eps_zz - eps_xx), sigma_y + 2 * G * (eps_zz - eps_yy)]
    unit: MPa
  tau_xy:
    say: A shear stress is $G$ times the engineering shear strain, which is twice the tensor entry
    is: 2 * G * eps_xy
    unit: MPa
  tau_yz: {say: In an isotropic solid each shear stress rests on its own strain alone, is: 2 * G * eps_yz, unit: MPa}
  tau_xz: {say: The same modulus holds in the $xz$ plane, is: 2 * G * eps_xz, unit: MPa}
  tensor:
    say: Complementary shear stresses are equal, so the stress tensor is symmetric
    table:
      head: [Face, Along $x$, Along $y$, Along $z$]
      rows:
        - [$x$, "{sigma_x}", "{tau_xy}", "{tau_xz}"]
        - [$y$, "{tau_xy}", "{sigma_y}", "{tau_yz}"]
        - [$z$, "{tau_xz}", "{tau_yz}", "{sigma_z}"]
ask:
  sigma_x: {prompt: the normal stress along $x$, marks: 3, positive: tension}
  sigma_y: {prompt: the normal stress along $y$, positive: tension}
  sigma_z: {prompt: the normal stress along $z$, positive: tension}
  tau_xy: {prompt: the shear stress in the $xy$ plane, convention: with its sign}
  tau_yz: {prompt: the shear stress in the $yz$ plane, marks: 0.5, convention: with its sign}
  tau_xz: {prompt: the shear stress in the $xz$ plane, marks: 0.5, convention: with its sign}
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
