id: rotating.long-solid-cylinder
title: Stresses in a long spinning solid cylinder
level: 2
minutes: 10
draw:
  material: {table: steels}
  rho: material.rho
  nu: material.nu
  R: {range: [200, 500], step: 10, unit: mm}
  N: {range: [2000, 6000], step: 200, unit: rpm}
valid: nu < 1
require: 10 MPa < sigma_max < 200 MPa
statement: >
  A long solid {material.name} rotor of radius {R} spins at {N}, with no load on its surface. Far from the ends its
  cross-sections stay plane. Take a density of {rho} and {nu=}.
figure:
  rings: {radii: [R], spin: $\omega$}
steps:
  omega: {say: A turn is $2\pi$ radians, is: N, unit: rad/s}
  K: {say: A uniform axial strain gives both stresses the common factor, is: rho * omega**2 * R**2 / (8 * (1 - nu)), unit: MPa}
  sigma_max: {say: The radial and hoop stresses are equal and greatest on the axis, is: (3 - 2 * nu) * K, unit: MPa}
  sigma_h_rim: {say: The hoop stress at the surface, is: 2 * (1 - 2 * nu) * K, unit: MPa}
solution_figures:
  plot:
    {from: 0, to: R, x: {label: $r$, unit: mm}, y: {label: Stress, unit: MPa},
     curves: [{is: sigma_max - (sigma_max - sigma_h_rim) * x**2 / R**2, label: Hoop},
              {is: sigma_max * (1 - x**2 / R**2), label: Radial, stroke: dashed}]}
ask:
  sigma_max: {prompt: the greatest stress in the plane of the section, marks: 3, positive: tension}
  sigma_h_rim: {prompt: the hoop stress at the surface, marks: 2, positive: tension}
slips:
  thin-disc:
    instead: {sigma_max: (3 + nu) * (1 - nu) * K, sigma_h_rim: 2 * (1 - nu)**2 * K}
    hint: A long cylinder is not in plane stress.
  divisor-left-out: {instead: {K: K * (1 - nu)}, hint: Check the Poisson terms for a uniform axial strain.}
  turns-as-radians: {instead: {omega: N / (2 * pi)}, hint: Angular speed is in radians a second.}
examples:
  - given: {R: 300 mm, N: 4500 rpm, rho: 7800 kg/m^3, nu: 0.3}
    expect: {sigma_max: 66.81 MPa, sigma_h_rim: 22.27 MPa}
