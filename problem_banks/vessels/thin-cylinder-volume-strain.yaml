id: vessels.thin-cylinder-volume-strain
title: Pressure for a given swelling of a thin cylinder
level: 2
minutes: 8
us_edition: true
draw:
  material: {table: steels}
  E: material.E
  nu: material.nu
  d_over_t: {range: [25, 120], step: 5, symbol: (d/t)}
  eps_v: {range: [0.0003, 0.0015], step: 0.00005}
require: sigma_h < 0.6 * material.strength
statement: >
  The bore of a thin {material.name} cylinder with closed ends is {d_over_t} times its wall thickness. An internal
  pressure raises the enclosed volume by {eps_v | percent}. Use thin-wall theory with the bore as the diameter, and
  ignore the radial stress and end effects. Take {E=} and {nu=}.
steps:
  strains:
    say: With closed ends $\sigma_l = \sigma_h/2$, so Hooke's law gives both strains in terms of the hoop stress
    show:
      - \varepsilon_h = \frac{\sigma_h - \nu\sigma_l}{E} = \frac{\sigma_h (2 - \nu)}{2E}
      - \varepsilon_l = \frac{\sigma_l - \nu\sigma_h}{E} = \frac{\sigma_h (1 - 2\nu)}{2E}
  sigma_h:
    say: The volume goes as $d^2 L$, so its strain is twice the hoop strain plus the longitudinal strain
    show: \varepsilon_v = 2\varepsilon_h + \varepsilon_l
    from: eps_v = sigma_h * (5 - 4 * nu) / (2 * E)
    is: 2 * E * eps_v / (5 - 4 * nu)
    unit: MPa
  p:
    say: The hoop stress is $pd/2t$, so only the ratio of bore to thickness is needed
    is: 2 * sigma_h / d_over_t
    unit: MPa
    us: psi
ask:
  p: {prompt: the gauge pressure, marks: 5}
slips:
  wrong-strain-doubled:
    instead: {sigma_h: 2 * E * eps_v / (4 - 5 * nu)}
    hint: The volume goes as the square of the diameter, so it is the hoop strain that counts twice.
  no-poisson:
    instead: {nu: 0}
    hint: Each stress also causes a contraction at right angles to itself, so each strain needs both stresses.
examples:
  - given: {d_over_t: 25, eps_v: 5e-4, E: 2e5 N/mm^2, nu: 0.3}
    expect: {p: 4.2105 MPa}
