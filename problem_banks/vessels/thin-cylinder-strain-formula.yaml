id: vessels.thin-cylinder-strain-formula
kind: formula
title: Changes in size of a thin cylinder
level: 2
minutes: 13
symbols:
  p: [1, 5, MPa]
  d: [0.6, 1.4, m]
  t: [8, 25, mm]
  L: [2, 4, m]
  E: [70, 210, GPa]
  nu: [0.2, 0.4]
working:
  sigma_h: Pa
  sigma_l: Pa
latex: {delta_d: \delta_d, delta_L: \delta_L}
statement: >-
  A thin cylinder with closed ends has an inside diameter {d}, a wall thickness {t} and a length {L}. Its Young's
  modulus is {E} and its Poisson's ratio is {nu}. It holds an internal gauge pressure {p}. Take the mean diameter to be
  {d} too. Ignore the radial stress.
figure:
  vessel: {diameter: d, length: L, wall: t, pressure: p}
derivation:
  - from: equilibrium
    say: >-
      Cut the cylinder along a diameter. The pressure on the projected area is held by the hoop stress in two strips
      of wall
    solve: 2 * sigma_h * t * L = p * d * L
    gives: sigma_h = p * d / (2 * t)
  - from: equilibrium
    say: Cut across the axis. The pressure on the end is held by the longitudinal stress in a thin ring of wall
    solve: sigma_l * pi * d * t = p * pi * d**2 / 4
    gives: sigma_l = p * d / (4 * t)
  - from: hooke
    say: The hoop strain is also the strain of the diameter, since the circumference is in proportion to it
    is:
      - eps_h = (sigma_h - nu * sigma_l) / E = p * d * (2 - nu) / (4 * t * E)
      - delta_d = eps_h * d = p * d**2 * (2 - nu) / (4 * t * E)
    marks: 1.5
  - from: hooke
    say: Along the axis
    is:
      - eps_l = (sigma_l - nu * sigma_h) / E = p * d * (1 - 2 * nu) / (4 * t * E)
      - delta_L = eps_l * L = p * d * L * (1 - 2 * nu) / (4 * t * E)
    marks: 1.5
  - from: geometry
    say: To first order, the enclosed volume changes by a fraction
    is:
      - V = pi * d**2 * L / 4
      - eps_v = 1 / V * (partial(V, d) * delta_d + partial(V, L) * delta_L) = 2 * eps_h + eps_l = p * d * (5 - 4 * nu) /
        (4 * t * E)
    marks: 2
ask:
  delta_d: {prompt: the increase in diameter, unit: m}
  delta_L: {prompt: the increase in length, unit: m}
  eps_v: {prompt: the volumetric strain of the enclosed space}
agrees_with:
  - template: vessels.thin-cylinder
    symbols: {p: p, d: d, t: t, L: L, E: E, nu: nu}
    results: {delta_d: delta_d, delta_L: delta_L, eps_v: 4 * delta_V / (pi * d**2 * L)}
