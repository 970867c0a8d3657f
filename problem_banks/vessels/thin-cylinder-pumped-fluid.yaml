id: vessels.thin-cylinder-pumped-fluid
title: Pressure from pumping extra liquid into a full thin cylinder
level: 2
minutes: 12
draw:
  material: {table: steels}
  E: material.E
  nu: material.nu
  d: {range: [200, 350], step: 25, unit: mm}
  t: {choose: [5, 6, 8, 10], unit: mm}
  L: {range: [800, 1400], step: 100, unit: mm}
  delta_V: {range: [15, 90], step: 5, unit: cm^3}
require: 25 MPa < sigma_h < 170 MPa
statement: >
  A closed {material.name} cylinder of bore {d}, wall thickness {t} and length {L} is just full of liquid at atmospheric
  pressure. A further {delta_V} is pumped in. Treat the liquid as incompressible and the wall as thin, ignore end effects,
  and take {E=} and {nu=}.
figure:
  vessel: {diameter: d, length: L, wall: t, pressure: [1, $p$]}
steps:
  V: {say: The enclosed volume, is: pi * d**2 * L / 4, unit: cm^3}
  eps_v: {say: The shell swells to take the extra liquid, is: delta_V / V}
  p:
    say: The volumetric strain is twice the hoop strain plus the longitudinal strain
    from: eps_v = p * d * (5 - 4 * nu) / (4 * t * E)
    is: 4 * t * E * eps_v / (d * (5 - 4 * nu))
    unit: MPa
    us: psi
  sigma_h: {say: The hoop stress at this pressure, is: p * d / (2 * t), unit: MPa}
ask:
  p: {prompt: the gauge pressure reached, marks: 5}
  sigma_h: {prompt: the hoop stress, marks: 2, positive: tension}
slips:
  wrong-strain-doubled: {instead: {p: p * (5 - 4 * nu) / (4 - 5 * nu)}, hint: The volume goes as the square of the diameter.}
  diameter-as-radius: {instead: {V: 4 * V}, hint: Check whether you put the radius or the diameter into $\pi r^2$.}
  longitudinal-formula: {instead: {sigma_h: sigma_h / 2}, hint: The hoop stress is twice the longitudinal stress.}
examples:
  - given: {d: 20 cm, t: 8 mm, L: 90 cm, delta_V: 20 cm^3, E: 200 GPa, nu: 0.3}
    expect: {p: 5.9567 MPa, sigma_h: 74.458 MPa}
