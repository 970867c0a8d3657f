id: vessels.thin-cylinder-stress-formula
kind: formula
title: Stresses in a thin cylinder
level: 1
minutes: 9
symbols:
  p: [1, 5, MPa]
  d: [0.6, 1.4, m]
  t: [8, 25, mm]
working:
  l: [1, 2, m]
statement: >-
  A seamless thin cylinder with closed ends has an inside diameter {d} and a wall thickness {t}. It holds an internal
  gauge pressure {p}. Take the mean diameter to be {d} too.
figure:
  vessel: {diameter: d, length: [3, null], wall: t, pressure: p}
derivation:
  - say: The wall is thin compared with the bore, so each stress is taken as uniform through it
  - from: equilibrium
    say: >-
      Cut a length {l} of the cylinder along a diameter. The pressure on the projected area is held by the hoop stress
      in two strips of wall
    solve: 2 * sigma_h * t * l = p * d * l
    gives: sigma_h = p * d / (2 * t)
    marks: 2
  - from: equilibrium
    say: Cut across the axis. The pressure on the end is held by the longitudinal stress in a thin ring of wall
    solve: sigma_l * pi * d * t = p * pi * d**2 / 4
    gives: sigma_l = p * d / (4 * t)
    marks: 2
ask:
  sigma_h: {prompt: the hoop stress, unit: Pa, positive: tension}
  sigma_l: {prompt: the longitudinal stress, unit: Pa, positive: tension}
agrees_with:
  - template: vessels.thin-cylinder
    symbols: {p: p, d: d, t: t}
    results: {sigma_h: sigma_h, sigma_l: sigma_l}
