id: vessels.thin-cylinder-volume-strain
title: Pressure for a given swelling of a thin cylinder
level: 2
minutes: 8
draw:
  material: {table: steels}
  E: material.E
  nu: material.nu
  d_over_t: {range: [25, 120], step: 5, symbol: (d/t)}
  eps_v: {range: [0.0003, 0.0015], step: 0.00005}
statement: >
  The bore of a closed thin {material.name} cylinder is {d_over_t} times its wall thickness. Internal pressure raises the
  enclosed volume by the fraction {eps_v}. Ignore radial stress and end effects, and take {E=} and {nu=}.
steps:
  sigma_h:
    say: The volumetric strain is twice the hoop strain plus the longitudinal strain, and $\sigma_l = \sigma_h/2$
    from: eps_v = 2 * sigma_h * (1 - nu / 2) / E + sigma_h * (1 / 2 - nu) / E
    is: 2 * E * eps_v / (5 - 4 * nu)
    unit: MPa
  p: {say: The pressure that gives this hoop stress, is: 2 * sigma_h / d_over_t, unit: MPa, us: psi}
ask:
  p: {prompt: the gauge pressure, marks: 5}
slips:
  wrong-strain-doubled: {instead: {sigma_h: 2 * E * eps_v / (4 - 5 * nu)}, hint: The volume goes as the square of the diameter.}
  no-poisson: {instead: {nu: 0}, hint: Each stress also causes strain at right angles to itself.}
examples:
  - given: {d_over_t: 25, eps_v: 5e-4, E: 2e5 N/mm^2, nu: 0.3}
    expect: {p: 4.2105 MPa}
