id: vessels.thin-cylinder-pumped-fluid
title: Pressure from pumping extra liquid into a full thin cylinder
level: 2
minutes: 12
us_edition: true
draw:
  material: {table: steels}
  E: material.E
  nu: material.nu
  d: {range: [200, 350], step: 25, unit: mm}
  t: {choose: [5, 6, 8, 10], unit: mm}
  L: {range: [800, 1400], step: 100, unit: mm}
  delta_V: {range: [15, 90], step: 5, unit: cm^3}
require: [25 MPa < sigma_h < 0.6 * material.strength, d >= 25 * t]
statement: >
  A closed {material.name} cylinder of inside diameter {d}, wall thickness {t} and length {L} is just full of liquid at
  atmospheric pressure. A further {delta_V} of liquid is pumped in. Treat the liquid as incompressible, use thin-wall
  theory with the bore as the diameter, and ignore the radial stress and end effects. Take {E=} and {nu=}.
figure:
  draw:
    - vessel: {diameter: d, length: L, wall: t, pressure: [1, $p$]}
    - rect: {from: [L, 0, -1, -6], to: [L, 0, 36, 6], fill: white, stroke: none}
    - line: [[L, 0, 0, 6], [L, 0, 36, 6]]
    - line: [[L, 0, 0, -6], [L, 0, 36, -6]]
    - line: {through: [[L, 0, 58, 0], [L, 0, 20, 0]], stroke: thin, arrow: end}
    - text: {at: [L, 0, 58, 0], label: "{delta_V}\npumped in", side: right}
steps:
  V: {say: At first the liquid just fills the unstrained shell, is: pi * d**2 * L / 4, unit: cm^3}
  eps_v: {say: "The liquid does not compress, so the shell must swell by all that is added", is: delta_V / V}
  strains:
    say: With $\sigma_h = pd/2t$ and $\sigma_l = pd/4t$, Hooke's law gives both strains in terms of the pressure
    show:
      - \varepsilon_h = \frac{\sigma_h - \nu\sigma_l}{E} = \frac{pd (2 - \nu)}{4tE}
      - \varepsilon_l = \frac{\sigma_l - \nu\sigma_h}{E} = \frac{pd (1 - 2\nu)}{4tE}
  p:
    say: The volume goes as $d^2 L$, so its strain is twice the hoop strain plus the longitudinal strain
    from: eps_v = p * d * (5 - 4 * nu) / (4 * t * E)
    is: 4 * t * E * eps_v / (d * (5 - 4 * nu))
    unit: MPa
    us: psi
  sigma_h:
    say: The two walls of a lengthwise cut hold this pressure on the projected area
    is: p * d / (2 * t)
    unit: MPa
ask:
  p: {prompt: the gauge pressure reached, marks: 5}
  sigma_h: {prompt: the hoop stress, marks: 2, positive: tension}
slips:
  wrong-strain-doubled:
    instead: {p: p * (5 - 4 * nu) / (4 - 5 * nu)}
    hint: The volume goes as the square of the diameter, so it is the hoop strain that counts twice.
  diameter-as-radius:
    instead: {V: 4 * V}
    hint: The bore is a diameter, so the area that it encloses is $\pi d^2/4$.
  longitudinal-formula:
    instead: {sigma_h: sigma_h / 2}
    hint: $pd/4t$ is the longitudinal stress. The hoop stress is twice as great.
examples:
  - given: {d: 20 cm, t: 8 mm, L: 90 cm, delta_V: 20 cm^3, E: 200 GPa, nu: 0.3}
    expect: {p: 5.9567 MPa, sigma_h: 74.458 MPa}
