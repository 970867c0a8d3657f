id: rotating.uniform-strength-disc
title: Thickness of a disc of uniform strength
level: 2
minutes: 9
draw:
  rho: {choose: [7800, 7850], unit: kg/m^3}
  sigma: {range: [90, 220], step: 10, unit: MPa}
  N: {range: [2400, 5000], step: 200, unit: rpm}
  t_0: {range: [20, 60], step: 5, unit: mm}
  r: {range: [300, 550], step: 25, unit: mm}
require: 0.2 < m < 2
statement: >
  A solid steel turbine disc is {t_0=} thick on its axis. It is profiled so that, at {N=}, its radial and hoop stresses
  are both {sigma=} everywhere; the pull of the blades supplies this stress at the rim. Take a density of {rho=}.
figure:
  alt: Half of the section of a disc that is {t_0} thick on its axis and thins outward, to $t$ at a radius of {r}.
  caption: Half section, not to scale
  draw:
    - curve: {x: 6 * u, y: exp(-1.2 * u**2), variable: u, close: [[6, 0], [0, 0]], fill: light, stroke: none}
    - curve: {x: 6 * u, y: -exp(-1.2 * u**2), variable: u, close: [[6, 0], [0, 0]], fill: light, stroke: none}
    - curve: {x: 6 * u, y: exp(-1.2 * u**2), variable: u}
    - curve: {x: 6 * u, y: -exp(-1.2 * u**2), variable: u}
    - line: [[6, 0.3], [6, -0.3]]
    - line: {through: [[0, -1.6], [0, 2.1]], stroke: centre}
    - torque: {at: [0, 1.6], angle: 90 deg, label: $\omega$, radius: 22}
    - dimension: {from: [0, -1], to: [0, 1], label: "{t_0}", side: left}
    - dimension: {from: [4.5, -0.51], to: [4.5, 0.51], label: $t$, side: "on"}
    - dimension: {from: [0, -1], to: [4.5, -0.51], label: "{r}", side: below}
steps:
  omega: {say: "Inertia forces need radians a second, so multiply by $2\\pi/60$", is: N, unit: rad/s}
  equilibrium:
    say: >-
      Resolve radially for an element of thickness $t$. With both stresses equal to $\sigma$, only the taper can
      balance its inertia
    figure:
      alt: An element with radial and hoop stresses on its faces, and its outward inertia force.
      size: [150, 110]
      draw:
        - circle: {radius: 3, inner: 2, from: -15 deg, to: 15 deg, fill: light}
        - force: {at: [2, 0], value: [1, '$\sigma t$'], angle: 180 deg, length: 32}
        - force: {at: [3, 0], value: [1, '$\sigma (t + \mathrm{d}t)$'], angle: 0, length: 32}
        - force: {at: {length: 2.5, angle: 15 deg}, value: [1, '$\sigma t$'], angle: 105 deg, length: 28}
        - force: {at: {length: 2.5, angle: -15 deg}, value: [1, '$\sigma t$'], angle: -105 deg, length: 28}
        - force: {at: [2.25, 0], value: [1, null], angle: 0, length: 34}
        - text: {at: [2.5, 0, 0, 4], label: '$\rho\omega^2 r t$', side: above}
    show:
      - \frac{\mathrm{d}}{\mathrm{d}r}(\sigma t r) - \sigma t + \rho\omega^2 r^2 t = 0
      - \frac{\mathrm{d}t}{t} = -\frac{\rho\omega^2}{\sigma}\, r\,\mathrm{d}r
  m:
    say: Integrate from the axis to the radius $r$, which gives $\ln(t/t_0) = -m$
    is: rho * omega**2 * r**2 / (2 * sigma)
  t: {say: Take the exponential of both sides, is: t_0 * exp(-m), unit: mm}
solution_figures:
  plot:
    to: 1.15 * r
    x: {label: Radius, unit: mm}
    y: {label: Thickness, unit: mm}
    curves: {is: t_0 * exp(-m * x**2 / r**2)}
    marks: [{at: [r, t], label: "{t}", side: above-right}]
ask:
  t: {prompt: "the thickness at a radius of {r}", marks: 5}
slips:
  two-left-out: {instead: {m: 2 * m}, hint: "The integral of $r$ is $r^2/2$, so the exponent has a 2 below the line."}
  sign-reversed: {instead: {m: -m}, hint: "The disc must thin towards its rim, so the exponent is negative."}
  turns-as-radians:
    instead: {omega: N / (2 * pi)}
    hint: Dividing by 60 gives revolutions a second. Multiply by $2\pi$ as well, for radians.
us_edition:
  replace:
    a density of {rho=}: a specific weight of {gamma=} and {g=}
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
    - given: {sigma: 15 ksi, N: 3000 rpm, t_0: 1 in, r: 16 in, rho: 490 lbm/ft^3}
      expect: {t: 0.53899 in}
examples:
  - given: {sigma: 90 N/mm^2, N: 4000 rpm, rho: 7800 kg/m^3, t_0: 20 mm, r: 400 mm}
    expect: {t: 5.9252 mm}
