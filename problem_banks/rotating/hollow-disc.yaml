id: rotating.hollow-disc
title: Stresses in a spinning disc with a central hole
level: 2
minutes: 16
draw:
  material: {table: steels}
  rho: material.rho
  nu: material.nu
  D_o: {range: [500, 1100], step: 50, unit: mm}
  D_i: {range: [0.12 * D_o, 0.45 * D_o], step: 25, unit: mm}
  N: {range: [1800, 4200], step: 200, unit: rpm}
valid: D_i < D_o
require: 20 MPa < sigma_h_max < 0.8 * material.strength
statement: >
  A thin {material.name} disc of uniform thickness and diameter {D_o} has a central hole of diameter {D_i}. It spins at {N} with
  both edges free of load. Take a density of {rho} and {nu=}.
figure:
  rings: {diameters: [D_i, D_o], spin: $\omega$}
steps:
  omega: {say: A turn is $2\pi$ radians, is: N, unit: rad/s}
  r_i: {say: The inner radius, is: D_i / 2, unit: mm}
  r_o: {say: The outer radius, is: D_o / 2, unit: mm}
  hoop:
    say: With no radial stress at either edge, the hoop stress at radius $x$ is
    of: {x: mm}
    is: rho * omega**2 * ((3 + nu) * (r_i**2 + r_o**2 + r_i**2 * r_o**2 / x**2) - (1 + 3 * nu) * x**2) / 8
    unit: MPa
  sigma_h_max: {say: It is greatest at the hole, is: rho * omega**2 * ((3 + nu) * r_o**2 + (1 - nu) * r_i**2) / 4, unit: MPa}
  sigma_h_rim: {say: The hoop stress at the rim, is: rho * omega**2 * ((3 + nu) * r_i**2 + (1 - nu) * r_o**2) / 4, unit: MPa}
  r_peak: {say: The radial stress peaks at the geometric mean of the radii, is: sqrt(r_i * r_o), unit: mm}
  sigma_r_max: {say: The radial stress there, is: (3 + nu) * rho * omega**2 * (r_o - r_i)**2 / 8, unit: MPa}
solution_figures:
  plot:
    {from: r_i, to: r_o, x: {label: $r$, unit: mm}, y: {label: Stress, unit: MPa},
     curves: [{is: hoop(x), label: Hoop},
              {is: sigma_r_max * (r_o**2 - x**2) * (1 - r_i**2 / x**2) / (r_o - r_i)**2, label: Radial, stroke: dashed}]}
ask:
  sigma_h_max: {prompt: the greatest hoop stress, marks: 3, positive: tension}
  sigma_h_rim: {prompt: the hoop stress at the outer rim, positive: tension}
  sigma_r_max: {prompt: the greatest radial stress, marks: 2, positive: tension}
  r_peak: {prompt: the radius at which the radial stress is greatest}
slips:
  diameters-as-radii: {instead: {r_i: D_i, r_o: D_o}, hint: The formulas take radii.}
  mean-radius: {instead: {r_peak: (r_i + r_o) / 2}, hint: Set the slope of the radial stress to zero.}
  difference-of-squares: {instead: {sigma_r_max: sigma_r_max * (r_o + r_i) / (r_o - r_i)}, hint: The square of a difference is not the difference of the squares.}
examples:
  - given: {D_i: 0.2 m, D_o: 1 m, N: 2400 rpm, rho: 7850 kg/m^3, nu: 0.333333}
    expect: {sigma_h_max: 104.13 MPa, sigma_h_rim: 24.792 MPa, sigma_r_max: 33.057 MPa, r_peak: 223.61 mm}
