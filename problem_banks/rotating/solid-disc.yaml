id: rotating.solid-disc
title: Stresses in a spinning solid disc
level: 2
minutes: 14
draw:
  material: {table: steels}
  rho: material.rho
  nu: material.nu
  D: {range: [500, 1200], step: 50, unit: mm}
  N: {range: [1800, 4800], step: 200, unit: rpm}
  r: {range: [0.15 * D, 0.4 * D], step: 25, unit: mm}
valid: 2 * r <= D
require: 10 MPa < sigma_max < 200 MPa
statement: >
  A thin solid {material.name} disc of uniform thickness and diameter {D} spins at {N}, with no load on its rim. Take a density
  of {rho} and {nu=}.
figure:
  rings: {diameters: [D], mark: r, spin: $\omega$}
steps:
  omega: {say: A turn is $2\pi$ radians, is: N, unit: rad/s}
  R: {say: The outer radius, is: D / 2, unit: mm}
  sigma_max: {say: Both stresses are equal and greatest at the centre, is: (3 + nu) * rho * omega**2 * R**2 / 8, unit: MPa}
  radial: {of: {x: mm}, is: sigma_max * (1 - x**2 / R**2), unit: MPa, quiet: true}
  hoop: {of: {x: mm}, is: sigma_max * (1 - (1 + 3 * nu) * x**2 / ((3 + nu) * R**2)), unit: MPa, quiet: true}
  sigma_r: {say: The radial stress falls as a parabola to zero at the rim, is: radial(r), unit: MPa}
  sigma_h: {say: The hoop stress falls more slowly, is: hoop(r), unit: MPa}
  sigma_h_rim: {say: The hoop stress at the rim, is: 2 * sigma_max * (1 - nu) / (3 + nu), unit: MPa}
solution_figures:
  plot:
    {from: 0, to: R, x: {label: $r$, unit: mm}, y: {label: Stress, unit: MPa},
     curves: [{is: hoop(x), label: Hoop}, {is: radial(x), label: Radial, stroke: dashed}]}
ask:
  sigma_max: {prompt: the greatest stress, marks: 3, positive: tension}
  sigma_h_rim: {prompt: the hoop stress at the rim, marks: 2, positive: tension}
  sigma_r: {prompt: "the radial stress at a radius of {r}", positive: tension}
  sigma_h: {prompt: "the hoop stress at a radius of {r}", positive: tension}
slips:
  diameter-as-radius: {instead: {R: D}, hint: The formulas take the radius.}
  thin-ring: {instead: {sigma_max: rho * omega**2 * R**2}, hint: That is the stress in a thin ring.}
  turns-as-radians: {instead: {omega: N / (2 * pi)}, hint: Angular speed is in radians a second.}
examples:
  - given: {D: 1 m, N: 2400 rpm, rho: 7850 kg/m^3, nu: 0.333333, r: 0.1 m}
    expect: {sigma_max: 51.651 MPa, sigma_h_rim: 20.66 MPa, sigma_r: 49.585 MPa, sigma_h: 50.411 MPa}
