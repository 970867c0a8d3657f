id: rotating.long-hollow-cylinder
title: Stresses in a long spinning hollow cylinder
level: 3
minutes: 16
draw:
  material: {table: steels}
  rho: material.rho
  nu: material.nu
  r_o: {range: [200, 450], step: 25, unit: mm}
  r_i: {range: [0.2 * r_o, 0.5 * r_o], step: 10, unit: mm}
  N: {range: [2400, 5000], step: 200, unit: rpm}
valid: r_i < r_o
require: 20 MPa < sigma_h_max < 0.7 * material.strength
statement: >
  A long hollow {material.name} rotor, of inner radius {r_i=} and outer radius {r_o=}, spins about its axis at {N=} with
  no pressure inside or out. Consider a cross-section far from the ends, which stays plane, so that the axial strain is
  uniform. Take a density of {rho=} and {nu=}.
figure:
  cylinder: {radius: r_o, inner_radius: r_i, spin: $\omega$}
steps:
  omega: {say: "Inertia forces need radians a second, so multiply by $2\\pi/60$", is: N, unit: rad/s}
  element:
    say: >-
      An element at a radius $r$ has a radial stress $\sigma_r$, a hoop stress $\sigma_h$ and an inertia force of
      $\rho\omega^2 r$ on each unit of volume. Resolve radially. With Hooke's law, this integrates to the general
      solution below, in which $C_1$ and $C_2$ are constants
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
      With a uniform axial strain, the thin disc's solution holds with $\nu/(1 - \nu)$ in place of $\nu$, and its
      inertia terms share one factor
    show:
      - \sigma_r = C_1 - \frac{C_2}{r^2} - (3 - 2\nu) K \frac{r^2}{r_o^2}
      - \sigma_h = C_1 + \frac{C_2}{r^2} - (1 + 2\nu) K \frac{r^2}{r_o^2}
    is: rho * omega**2 * r_o**2 / (8 * (1 - nu))
    unit: MPa
  C_1:
    say: Set the radial stress to zero at both free surfaces, and eliminate $C_2$
    is: (3 - 2 * nu) * K * (1 + r_i**2 / r_o**2)
    unit: MPa
  C_2: {say: Put $C_1$ back into either condition, is: (3 - 2 * nu) * K * r_i**2, unit: N, us: kip}
  sigma_h_max:
    say: The hoop stress falls all the way outward, so it is greatest at the bore
    is: C_1 + C_2 / r_i**2 - (1 + 2 * nu) * K * r_i**2 / r_o**2
    unit: MPa
  sigma_h_rim:
    say: It is least at the outer surface, where $r = r_o$
    is: C_1 + C_2 / r_o**2 - (1 + 2 * nu) * K
    also: >-
      sigma_h_max * ((3 - 2 * nu) * r_i**2 + (1 - 2 * nu) * r_o**2) / ((3 - 2 * nu) * r_o**2 + (1 - 2 * nu) * r_i**2)
    unit: MPa
  r_peak:
    say: The radial stress is zero at both surfaces, and peaks between them where its slope is zero
    from: 2 * C_2 / r_peak**3 = 2 * (3 - 2 * nu) * K * r_peak / r_o**2
    is: sqrt(r_i * r_o)
    unit: mm
  sigma_r_max:
    say: At this radius the terms of the radial stress make a perfect square
    is: (3 - 2 * nu) * K * (1 - r_i / r_o)**2
    also:
      - C_1 - C_2 / r_peak**2 - (3 - 2 * nu) * K * r_peak**2 / r_o**2
      - sigma_h_max * (3 - 2 * nu) * (r_o - r_i)**2 / (2 * ((3 - 2 * nu) * r_o**2 + (1 - 2 * nu) * r_i**2))
    unit: MPa
solution_figures:
  plot:
    from: r_i
    to: r_o
    x: {label: $r$, unit: mm}
    y: {label: Stress, unit: MPa}
    curves:
      - {is: C_1 + C_2 / x**2 - (1 + 2 * nu) * K * x**2 / r_o**2, label: Hoop}
      - {is: (3 - 2 * nu) * K * (1 - r_i**2 / x**2) * (1 - x**2 / r_o**2), label: Radial, stroke: dashed}
    marks:
      - {at: [r_i, sigma_h_max], label: "{sigma_h_max}", side: right}
      - {at: [r_o, sigma_h_rim], label: "{sigma_h_rim}", side: right}
      - {at: [r_peak, sigma_r_max], label: "{sigma_r_max}"}
ask:
  sigma_h_max: {prompt: the greatest hoop stress, marks: 3, positive: tension}
  sigma_h_rim: {prompt: the hoop stress at the outer surface, positive: tension}
  r_peak: {prompt: the radius at which the radial stress is greatest}
  sigma_r_max: {prompt: the greatest radial stress, marks: 2, positive: tension}
slips:
  thin-disc:
    instead: {nu: nu / (1 + nu)}
    hint: That is for a thin disc. A long cylinder has an axial stress, which puts $\nu/(1 - \nu)$ in place of $\nu$.
  mean-radius:
    instead: {r_peak: (r_i + r_o) / 2}
    hint: The radial stress is not symmetric between the surfaces. Set its slope to zero to find the peak.
  difference-of-squares:
    instead: {sigma_r_max: sigma_r_max * (r_o + r_i) / (r_o - r_i)}
    hint: The peak radial stress goes as $(r_o - r_i)^2$, which is not $r_o^2 - r_i^2$.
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
    - given: {r_i: 4 in, r_o: 8 in, N: 3000 rpm, nu: 0.3, rho: 490 lbm/ft^3}
      expect: {sigma_h_max: 4138.8 psi, sigma_r_max: 496.66 psi}
examples:
  - given: {r_i: 100 mm, r_o: 200 mm, N: 3000 rpm, rho: 7800 kg/m^3, nu: 0.3}
    expect: {sigma_h_max: 27.494 MPa, sigma_h_rim: 10.998 MPa, sigma_r_max: 3.2993 MPa, r_peak: 141.42 mm}
