id: rotating.solid-disc
title: Stresses in a spinning solid disc
level: 2
minutes: 14
draw:
  material: {table: steels}
  rho: material.rho
  nu: material.nu
  D: {range: [500, 1200], step: 50, unit: mm}
  N: {range: [1800, 4800], step: 200, unit: rpm}
  r: {range: [0.15 * D, 0.4 * D], step: 25, unit: mm}
valid: 2 * r <= D
require: 10 MPa < sigma_max < 0.6 * material.strength
statement: >
  A thin solid {material.name} disc of uniform thickness and diameter {D=} spins about its axis at {N=}, with no load on
  its rim. Assume plane stress, and take a density of {rho=} and {nu=}.
figure:
  rings: {diameters: [D], mark: r, spin: $\omega$}
steps:
  omega: {say: "Inertia forces need radians a second, so multiply by $2\\pi/60$", is: N, unit: rad/s}
  R: {say: The disc equations are written in radii, is: D / 2, unit: mm}
  element:
    say: >-
      An element at a radius $r$ has a radial stress $\sigma_r$, a hoop stress $\sigma_h$ and an inertia force of
      $\rho\omega^2 r$ on each unit of volume. Resolve radially. With Hooke's law, this integrates to the general
      solution below, in which $C_1$ is a constant
    figure:
      alt: An element with radial and hoop stresses on its faces, and its outward inertia force.
      size: [150, 110]
      draw:
        - circle: {radius: 3, inner: 2, from: -15 deg, to: 15 deg, fill: light}
        - force: {at: [2, 0], value: [1, '$\sigma_r$'], angle: 180 deg, length: 32}
        - force: {at: [3, 0], value: [1, '$\sigma_r + \mathrm{d}\sigma_r$'], angle: 0, length: 32}
        - force: {at: {length: 2.5, angle: 15 deg}, value: [1, '$\sigma_h$'], angle: 105 deg, length: 28}
        - force: {at: {length: 2.5, angle: -15 deg}, value: [1, '$\sigma_h$'], angle: -105 deg, length: 28}
        - force: {at: [2.25, 0], value: [1, null], angle: 0, length: 34}
        - text: {at: [2.5, 0, 0, 4], label: '$\rho\omega^2 r$', side: above}
    show: r \frac{\mathrm{d}\sigma_r}{\mathrm{d}r} + \sigma_r - \sigma_h + \rho\omega^2 r^2 = 0
  sigma_0:
    say: Every stress is a multiple of that in a thin ring of the same radius and speed, so work that out once
    is: rho * omega**2 * R**2
    unit: MPa
  general:
    say: A solid disc has finite stresses at its centre, so the general solution loses its terms in $1/r^2$
    show:
      - \sigma_r = C_1 - \frac{3 + \nu}{8}\,\sigma_0 \frac{r^2}{R^2}
      - \sigma_h = C_1 - \frac{1 + 3\nu}{8}\,\sigma_0 \frac{r^2}{R^2}
  sigma_max:
    say: Both stresses peak at the centre, where they equal $C_1$, which is fixed by $\sigma_r = 0$ at the free rim
    is: (3 + nu) / 8 * sigma_0
    unit: MPa
  sigma_h_rim:
    say: At the rim $r = R$, and only the hoop stress remains
    is: sigma_max - (1 + 3 * nu) / 8 * sigma_0
    also: 2 * sigma_max * (1 - nu) / (3 + nu)
    unit: MPa
  sigma_r:
    say: The radial stress falls as a parabola from the centre to zero at the rim
    is: sigma_max * (1 - r**2 / R**2)
    also: sigma_max - (3 + nu) / 8 * sigma_0 * r**2 / R**2
    unit: MPa
  sigma_h:
    say: The hoop stress falls as a flatter parabola, to its value at the rim
    is: sigma_max - (sigma_max - sigma_h_rim) * r**2 / R**2
    also: sigma_max - (1 + 3 * nu) / 8 * sigma_0 * r**2 / R**2
    unit: MPa
solution_figures:
  plot:
    to: R
    x: {label: $r$, unit: mm}
    y: {label: Stress, unit: MPa}
    curves:
      - {is: sigma_max - (sigma_max - sigma_h_rim) * x**2 / R**2, label: Hoop}
      - {is: sigma_max * (1 - x**2 / R**2), label: Radial, stroke: dashed}
    marks:
      - {at: [0, sigma_max], label: "{sigma_max}", side: above-right}
      - {at: [R, sigma_h_rim], label: "{sigma_h_rim}", side: right}
      - {at: [r, sigma_h], label: "{sigma_h}", side: above-right}
      - {at: [r, sigma_r], label: "{sigma_r}", side: below-left}
ask:
  sigma_max: {prompt: the greatest stress, marks: 3, positive: tension}
  sigma_h_rim: {prompt: the hoop stress at the rim, marks: 2, positive: tension}
  sigma_r: {prompt: "the radial stress at a radius of {r}", positive: tension}
  sigma_h: {prompt: "the hoop stress at a radius of {r}", positive: tension}
slips:
  diameter-as-radius: {instead: {R: D}, hint: "The disc equations take the radius, and the diameter is given."}
  thin-ring:
    instead: {sigma_max: sigma_0, sigma_h_rim: sigma_0}
    hint: $\rho\omega^2 R^2$ is the stress in a thin ring. In a disc, radial tension shares the load and lowers it.
  turns-as-radians:
    instead: {omega: N / (2 * pi)}
    hint: Dividing by 60 gives revolutions a second. Multiply by $2\pi$ as well, for radians.
us_edition:
  replace:
    a density of {rho=}: a specific weight of {gamma=}, {g=}
    rho *: gamma / g *
  draw:
    gamma: {is: rho * 9.80665 m/s^2, unit: lb/ft^3, figures: 3}
    g: 32.2 ft/s^2
  steps:
    density: {say: 'The mass density is $\rho = \gamma/g$'}
    omega: {}
  slips:
    weight-as-mass:
      instead: {g: 1 ft/s^2}
      hint: Inertia forces need the mass per unit volume. Divide the specific weight by $g$.
  examples:
    - given: {D: 40 in, N: 3000 rpm, nu: 0.3, r: 4 in, rho: 490 lbm/ft^3}
      expect: {sigma_max: 11951 psi, sigma_h_rim: 5070.1 psi}
examples:
  - given: {D: 1 m, N: 2400 rpm, rho: 7850 kg/m^3, nu: 0.333333, r: 0.1 m}
    expect: {sigma_max: 51.651 MPa, sigma_h_rim: 20.66 MPa, sigma_r: 49.585 MPa, sigma_h: 50.411 MPa}
