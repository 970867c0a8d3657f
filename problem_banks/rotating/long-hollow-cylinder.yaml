id: rotating.long-hollow-cylinder
title: Stresses in a long spinning hollow cylinder
level: 3
minutes: 16
draw:
  material: {table: steels}
  rho: material.rho
  nu: material.nu
  r_o: {range: [200, 450], step: 25, unit: mm}
  r_i: {range: [0.2 * r_o, 0.5 * r_o], step: 10, unit: mm}
  N: {range: [2400, 5000], step: 200, unit: rpm}
valid: r_i < r_o
require: 20 MPa < sigma_h_max < 0.8 * material.strength
statement: >
  A long hollow {material.name} rotor, of radii {r_i} and {r_o}, spins at {N} with no pressure inside or out. Far from the ends its
  cross-sections stay plane. Take a density of {rho} and {nu=}.
figure:
  rings: {radii: [r_i, r_o], spin: $\omega$}
steps:
  omega: {say: A turn is $2\pi$ radians, is: N, unit: rad/s}
  K: {say: A uniform axial strain gives both stresses the common factor, is: rho * omega**2 / (8 * (1 - nu)), unit: N/m^4}
  sigma_h_max: {say: The hoop stress is greatest at the bore, is: 2 * K * ((3 - 2 * nu) * r_o**2 + (1 - 2 * nu) * r_i**2), unit: MPa}
  sigma_h_rim: {say: The hoop stress at the outer surface, is: 2 * K * ((3 - 2 * nu) * r_i**2 + (1 - 2 * nu) * r_o**2), unit: MPa}
  r_peak: {say: The radial stress peaks at the geometric mean of the radii, is: sqrt(r_i * r_o), unit: mm}
  sigma_r_max: {say: The radial stress there, is: K * (3 - 2 * nu) * (r_o - r_i)**2, unit: MPa}
solution_figures:
  plot:
    {from: r_i, to: r_o, x: {label: $r$, unit: mm}, y: {label: Stress, unit: MPa},
     curves: [{is: K * ((3 - 2 * nu) * (r_i**2 + r_o**2 + r_peak**4 / x**2) - (1 + 2 * nu) * x**2), label: Hoop},
              {is: K * (3 - 2 * nu) * (r_o**2 - x**2) * (1 - r_i**2 / x**2), label: Radial, stroke: dashed}]}
ask:
  sigma_h_max: {prompt: the greatest hoop stress, marks: 3, positive: tension}
  sigma_h_rim: {prompt: the hoop stress at the outer surface, positive: tension}
  sigma_r_max: {prompt: the greatest radial stress, marks: 2, positive: tension}
  r_peak: {prompt: the radius at which the radial stress is greatest}
slips:
  thin-disc: {instead: {nu: nu / (1 + nu)}, hint: A long cylinder is not in plane stress.}
  mean-radius: {instead: {r_peak: (r_i + r_o) / 2}, hint: Set the slope of the radial stress to zero.}
  difference-of-squares: {instead: {sigma_r_max: K * (3 - 2 * nu) * (r_o**2 - r_i**2)}, hint: The square of a difference is not the difference of the squares.}
examples:
  - given: {r_i: 100 mm, r_o: 200 mm, N: 3000 rpm, rho: 7800 kg/m^3, nu: 0.3}
    expect: {sigma_h_max: 27.494 MPa, sigma_h_rim: 10.998 MPa, sigma_r_max: 3.2993 MPa, r_peak: 141.42 mm}
