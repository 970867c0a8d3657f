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
  A steel hydraulic cylinder of inside diameter {d_i} holds a pressure of {p}, with none outside. The shear stress must
  not exceed {tau} on any plane at any point of the wall.
figure:
  rings: {diameters: [d_i, [1.5 * d_i, null]], inside: p, wall: $t$}
steps:
  r_i: {say: "Lamé's equations are written in radii, so halve the bore", is: d_i / 2, unit: mm}
  B:
    say: The hoop and radial stresses are the extreme principal stresses, and half their difference peaks at the bore
    show: '\sigma_h = A + \frac{B}{r^2}, \quad \sigma_r = A - \frac{B}{r^2}'
    from: tau = B / r_i**2
    is: tau * r_i**2
    unit: N
    us: kip
  A: {say: At the bore the radial stress is minus the pressure, from: A - B / r_i**2 = -p, is: tau - p, unit: MPa}
  r_o:
    say: The wall may end where the radial stress has fallen to zero
    from: A = B / r_o**2
    is: sqrt(B / A)
    unit: mm
  t: {say: The wall is the difference of the radii, is: r_o - r_i, unit: mm}
solution_figures:
  plot:
    variable: r
    from: r_i
    to: r_o
    x: {label: $r$, unit: mm}
    y: {label: Stress, unit: MPa}
    curves: [{is: A + B / r**2, label: Hoop}, {is: A - B / r**2, label: Radial, stroke: dashed}]
    marks:
      - {at: [r_i, A + tau], label: "{A + tau}", side: above-right}
      - {at: [r_o, 0], label: "{r_o=}", side: right}
ask:
  t: {prompt: the least wall thickness by Lamé's theory, marks: 7}
slips:
  thin-wall:
    instead: {t: p * d_i / (8 * tau)}
    hint: The wall is thick, and the radial stress adds to the shear. Use Lamé's equations.
  hoop-limit:
    instead: {r_o: r_i * sqrt((tau + p) / (tau - p))}
    hint: The limit is on the shear stress, which is half the difference of the hoop and radial stresses.
  diameters: {instead: {t: 2 * t}, hint: A diameter crosses the wall twice. Take half the difference of the diameters.}
examples:
  - given: {d_i: 300 mm, p: 60 MPa, tau: 90 MPa}
    expect: {t: 109.81 mm}
