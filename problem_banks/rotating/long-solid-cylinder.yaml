id: rotating.long-solid-cylinder
title: Stresses in a long spinning solid cylinder
level: 2
minutes: 12
draw:
  material: {table: steels}
  rho: material.rho
  nu: material.nu
  R: {range: [200, 500], step: 10, unit: mm}
  N: {range: [2000, 6000], step: 200, unit: rpm}
valid: nu < 1
require: 10 MPa < sigma_max < 0.6 * material.strength
statement: >
  A long solid {material.name} rotor of radius {R=} spins about its axis at {N=}, with no load on its surface. Consider
  a cross-section far from the ends, which stays plane, so that the axial strain is uniform. Take a density of {rho=}
  and {nu=}.
figure:
  cylinder: {radius: R, spin: $\omega$}
steps:
  omega: {say: "Inertia forces need radians a second, so multiply by $2\\pi/60$", is: N, unit: rad/s}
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
  K:
    say: >-
      With a uniform axial strain, the thin disc's solution holds with $\nu/(1 - \nu)$ in place of $\nu$. A solid
      cylinder has no terms in $1/r^2$, and the rest share one factor
    show:
      - \sigma_r = C_1 - (3 - 2\nu) K \frac{r^2}{R^2}
      - \sigma_h = C_1 - (1 + 2\nu) K \frac{r^2}{R^2}
    is: rho * omega**2 * R**2 / (8 * (1 - nu))
    unit: MPa
  sigma_max:
    say: Both stresses peak on the axis, where they equal $C_1$, which is fixed by $\sigma_r = 0$ at the free surface
    is: (3 - 2 * nu) * K
    unit: MPa
  sigma_h_rim:
    say: At the surface $r = R$, and the hoop stress is least
    is: sigma_max - (1 + 2 * nu) * K
    also: 2 * sigma_max * (1 - 2 * nu) / (3 - 2 * nu)
    unit: MPa
solution_figures:
  plot:
    to: R
    x: {label: $r$, unit: mm}
    y: {label: Stress, unit: MPa}
    curves:
      - {is: sigma_max - (1 + 2 * nu) * K * x**2 / R**2, label: Hoop}
      - {is: sigma_max * (1 - x**2 / R**2), label: Radial, stroke: dashed}
    marks:
      - {at: [0, sigma_max], label: "{sigma_max}", side: above-right}
      - {at: [R, sigma_h_rim], label: "{sigma_h_rim}", side: right}
ask:
  sigma_max: {prompt: the greatest stress in the plane of the section, marks: 3, positive: tension}
  sigma_h_rim: {prompt: the hoop stress at the surface, marks: 2, positive: tension}
slips:
  thin-disc:
    instead: {sigma_max: (3 + nu) * (1 - nu) * K, sigma_h_rim: 2 * (1 - nu)**2 * K}
    hint: That is for a thin disc. A long cylinder has an axial stress, which puts $\nu/(1 - \nu)$ in place of $\nu$.
  divisor-left-out:
    instead: {K: K * (1 - nu)}
    hint: With a uniform axial strain, both stresses have the divisor $1 - \nu$.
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
    - given: {R: 12 in, N: 3000 rpm, nu: 0.3, rho: 490 lbm/ft^3}
      expect: {sigma_max: 4469.9 psi, sigma_h_rim: 1490 psi}
examples:
  - given: {R: 300 mm, N: 4500 rpm, rho: 7800 kg/m^3, nu: 0.3}
    expect: {sigma_max: 66.81 MPa, sigma_h_rim: 22.27 MPa}
