id: vessels.thick-wall-for-shear-stress
title: Wall of a thick cylinder for a shear stress limit
level: 3
minutes: 12
draw:
  d_i: {range: [100, 400], step: 10, unit: mm}
  p: {range: [30, 80], step: 5, unit: MPa}
  tau: {range: [1.3 * p, 2.4 * p], step: 5, unit: MPa}
valid: tau > p
statement: >
  A hydraulic cylinder of bore {d_i} holds a pressure of {p}, with none outside. The shear stress must not exceed {tau} on
  any plane at any point.
figure:
  rings: {diameters: [d_i, [1.5 * d_i, null]], inside: p, wall: $t$}
steps:
  r_i: {say: The inner radius, is: d_i / 2, unit: mm}
  r_o:
    say: The shear is greatest at the bore, where it is half the difference of the hoop and radial stresses
    from: tau = p * r_o**2 / (r_o**2 - r_i**2)
    is: r_i * sqrt(tau / (tau - p))
    unit: mm
  t: {say: The wall is the difference of the radii, is: r_o - r_i, unit: mm}
ask:
  t: {prompt: the least wall thickness by Lamé's theory, marks: 7}
slips:
  thin-wall: {instead: {t: p * d_i / (8 * tau)}, hint: The wall is thick and the radial stress counts. Use Lamé's equations.}
  hoop-limit: {instead: {r_o: r_i * sqrt((tau + p) / (tau - p))}, hint: The limit is on the shear stress and not the hoop stress.}
  diameters: {instead: {t: 2 * t}, hint: The wall is half the difference of the diameters.}
examples:
  - given: {d_i: 300 mm, p: 60 MPa, tau: 90 MPa}
    expect: {t: 109.81 mm}
