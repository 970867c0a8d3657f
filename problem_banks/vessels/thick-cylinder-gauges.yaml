id: vessels.thick-cylinder-gauges
title: Strain gauges on a thick cylinder against Lamé's theory
level: 2
minutes: 14
us_edition: true
draw:
  material: {table: steels}
  E: material.E
  nu: material.nu
  d_i: {range: [50, 120], step: 10, unit: mm}
  d_o: {range: [1.5 * d_i, 2.2 * d_i], step: 10, unit: mm}
  p: {range: [40, 90], step: 5, unit: MPa}
  scatter: {choose: [0.93, 0.95, 0.96, 1.04, 1.05, 1.07], hidden: true}
  eps_h: {is: scatter * (2 - nu) * p * d_i**2 / ((d_o**2 - d_i**2) * E), round: 0.000001}
  eps_l: {is: (1 + scatter) / 2 * (1 - 2 * nu) * p * d_i**2 / ((d_o**2 - d_i**2) * E), round: 0.000001}
valid: d_i < d_o
require:
  - 2 * (sigma_l_lame + p) < 0.85 * material.strength
  - min(abs(sigma_h / sigma_h_lame - 1), abs(sigma_l / sigma_l_lame - 1)) > 0.025
statement: >
  A {material.name} cylinder with closed ends has an inside diameter of {d_i} and an outside diameter of {d_o}. It is
  tested at an internal pressure of {p}, with none outside. Gauges on its outer surface, far from the ends, read a hoop
  strain of {eps_h} and a longitudinal strain of {eps_l}, extension being positive. Take {E=} and {nu=}.
figure:
  panels:
    - cylinder: {radius: 1, gauges: [$\varepsilon_h$, $\varepsilon_l$]}
    - rings: {diameters: [d_i, d_o], inside: p}
      size: [170, 170]
steps:
  sigma_h:
    say: The outer surface has no radial stress, so Hooke's law gives two equations. Eliminate $\sigma_l$ between them
    from: [E * eps_h = sigma_h - nu * sigma_l, E * eps_l = sigma_l - nu * sigma_h]
    is: E * (eps_h + nu * eps_l) / (1 - nu**2)
    unit: MPa
  sigma_l:
    say: Eliminate $\sigma_h$ in the same way
    is: E * (eps_l + nu * eps_h) / (1 - nu**2)
    also: E * eps_l + nu * sigma_h
    unit: MPa
  sigma_l_lame:
    say: The wall carries the thrust on an end evenly
    symbol: \sigma_{l,\text{theory}}
    from: sigma_l_lame * pi * (d_o**2 - d_i**2) / 4 = p * pi * d_i**2 / 4
    is: p * d_i**2 / (d_o**2 - d_i**2)
    unit: MPa
  A:
    say: In Lamé's equations the radial stress is zero outside, so $B = A r_o^2$, and it is $-p$ at the bore
    show: '\sigma_r = A - \frac{B}{r^2}, \quad \sigma_h = A + \frac{B}{r^2}'
    from: A * (1 - d_o**2 / d_i**2) = -p
    is: p / (d_o**2 / d_i**2 - 1)
    also: sigma_l_lame
    unit: MPa
  sigma_h_lame:
    say: At the outer surface $B/r^2 = A$, so the hoop stress is twice $A$
    symbol: \sigma_{h,\text{theory}}
    is: 2 * A
    also: 2 * sigma_l_lame
    unit: MPa
  comparison:
    say: >-
      So the gauges give {sigma_h / sigma_h_lame} times the predicted hoop stress, and {sigma_l / sigma_l_lame} times
      the predicted longitudinal stress.
solution_figures:
  plot:
    variable: r
    from: d_i / 2
    to: d_o / 2
    x: {label: $r$, unit: mm}
    y: {label: Stress, unit: MPa}
    curves:
      - {is: A * (1 + d_o**2 / (2 * r)**2), label: Hoop}
      - {is: A, label: Longitudinal, stroke: dashed}
    marks:
      - {at: [d_o / 2, sigma_h], label: "{sigma_h} measured", side: right}
      - {at: [d_o / 2, sigma_l], label: "{sigma_l} measured", side: right}
ask:
  sigma_h: {prompt: the hoop stress that the gauges imply, marks: 2.5, positive: tension}
  sigma_l: {prompt: the longitudinal stress that the gauges imply, marks: 1, positive: tension}
  sigma_l_lame: {prompt: the longitudinal stress that theory predicts, marks: 1.5, positive: tension}
  sigma_h_lame: {prompt: the hoop stress that Lamé's theory predicts at the outer surface, marks: 2, positive: tension}
slips:
  no-poisson:
    instead: {nu: 0}
    hint: Each strain depends on both stresses, so a stress is not just $E$ times its own strain.
  divisor-left-out:
    instead: {sigma_h: sigma_h * (1 - nu**2), sigma_l: sigma_l * (1 - nu**2)}
    hint: Solving the two strain equations together brings in a divisor, $1 - \nu^2$.
  at-the-bore:
    instead: {sigma_h_lame: sigma_h_lame + p}
    hint: That is the hoop stress at the bore. The gauges are on the outer surface.
examples:
  - given: {d_i: 50 mm, d_o: 100 mm, p: 90 MN/m^2, eps_h: 240e-6, eps_l: 60e-6, E: 208 GN/m^2, nu: 0.29}
    expect: {sigma_h: 58.455 MPa, sigma_l: 29.432 MPa, sigma_h_lame: 60 MPa, sigma_l_lame: 30 MPa}
