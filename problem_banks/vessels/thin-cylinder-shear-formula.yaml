id: vessels.thin-cylinder-shear-formula
kind: formula
title: Greatest shear stress in a thin cylinder
level: 2
minutes: 9
symbols:
  p: [1, 5, MPa]
  d: [0.6, 1.4, m]
  t: [8, 25, mm]
working:
  l: [1, 2, m]
  sigma_h: Pa
  sigma_l: Pa
statement: >-
  A thin cylinder with closed ends has an inside diameter {d} and a wall thickness {t}. It holds an internal gauge
  pressure {p}. Take the mean diameter to be {d} too. The radial stress is taken as zero.
figure:
  vessel: {diameter: d, length: [3, null], wall: t, pressure: p}
derivation:
  - from: equilibrium
    say: >-
      Cut a length {l} of the cylinder along a diameter. The pressure on the projected area is held by the hoop stress
      in two strips of wall
    solve: 2 * sigma_h * t * l = p * d * l
    gives: sigma_h = p * d / (2 * t)
  - from: equilibrium
    say: Cut across the axis. The pressure on the end is held by the longitudinal stress in a thin ring of wall
    solve: sigma_l * pi * d * t = p * pi * d**2 / 4
    gives: sigma_l = p * d / (4 * t)
  - from: standard
    say: These are principal stresses, so the greatest shear stress in the plane of the wall is half their difference
    is: tau = (sigma_h - sigma_l) / 2 = p * d / (8 * t)
    marks: 1.5
  - from: standard
    say: The third principal stress is the radial one. The greatest difference is between it and the hoop stress
    is:
      - sigma_r = 0
      - tau_abs = (sigma_h - sigma_r) / 2 = p * d / (4 * t)
    marks: 1.5
ask:
  tau: {prompt: the greatest shear stress in the plane of the wall, unit: Pa, magnitude: true}
  tau_abs: {prompt: the greatest shear stress on any plane, unit: Pa, magnitude: true}
agrees_with:
  - template: vessels.thin-cylinder
    symbols: {p: p, d: d, t: t}
    results: {tau: tau}
