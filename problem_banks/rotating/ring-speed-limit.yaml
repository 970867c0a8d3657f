id: rotating.ring-speed-limit
title: Greatest speed of a thin rim
level: 1
minutes: 8
draw:
  material: {table: metals, where: material.family != "copper"}
  rho: material.rho
  E: material.E
  D: {range: [400, 2000], step: 50, unit: mm}
  sigma: {range: [40, 140], step: 5, unit: MPa}
statement: >
  A thin {material.name} wheel rim of mean diameter {D=} spins about its axis. Its hoop stress must not exceed {sigma=}.
  Ignore the spokes, and take a density of {rho=} and {E=}.
figure:
  draw:
    - rings: {diameters: [[0.92 * D, null], [1.08 * D, null]], spin: $\omega$}
    - circle: {radius: D / 2, stroke: centre}
    - diameter: {value: D, angle: 30 deg}
steps:
  r: {say: The mean radius is half the mean diameter, is: D / 2, unit: m}
  v:
    say: >-
      The tension on the two cut ends of half the rim, each of area $A$, supplies its centripetal force. So the stress
      depends only on the density and the speed $v$ of the rim
    figure:
      alt: A free body of half the rim, with its outward inertia force balanced by the tension on the two cut ends.
      size: [170, 110]
      draw:
        - circle: {radius: 1.05, inner: 0.95, from: 0, to: 180 deg, fill: mid}
        - pressure: {radius: 0.95, from: 15 deg, to: 165 deg, label: "$\\rho A \\omega^2 r$\nper unit length"}
        - force: {at: [-1, 0], value: [1, $\sigma A$]}
        - force: {at: [1, 0], value: [1, $\sigma A$]}
    show: 2 \sigma A = \rho A \omega^2 r \times 2r
    from: sigma = rho * v**2
    is: sqrt(sigma / rho)
    unit: m/s
  omega: {say: The rim moves at the angular speed times its radius, is: v / r, unit: rad/s}
  N: {say: "A turn is $2\\pi$ radians and a minute 60 seconds, so multiply by $60/2\\pi$", is: omega, unit: rpm}
  delta_D:
    say: The hoop stress acts alone, and the diameter has the same strain as the circumference
    is: sigma * D / E
    unit: mm
ask:
  N: {prompt: the greatest speed of rotation, marks: 3}
  delta_D: {prompt: the increase in diameter at that speed, marks: 2}
slips:
  diameter-as-radius:
    instead: {omega: omega / 2}
    hint: The speed of the rim is the angular speed times the radius, not the diameter.
  radians-as-turns:
    instead: {N: N * 2 * pi / 60}
    hint: The formula gives radians a second. Multiply by $60/2\pi$ for revolutions a minute.
  growth-of-radius:
    instead: {delta_D: delta_D / 2}
    hint: That is the growth of the radius. The diameter grows by twice as much.
us_edition:
  replace:
    a density of {rho=}: a specific weight of {gamma=}, {g=}
    rho *: gamma / g *
    sigma / rho: sigma * g / gamma
  draw:
    gamma: {is: rho * 9.80665 m/s^2, unit: lb/ft^3, figures: 3}
    g: 32.2 ft/s^2
  steps:
    density: {say: 'The mass density is $\rho = \gamma/g$'}
    r: {}
  slips:
    weight-as-mass:
      instead: {g: 1 ft/s^2}
      hint: Inertia forces need the mass per unit volume. Divide the specific weight by $g$.
  examples:
    - given: {D: 36 in, sigma: 20 ksi, E: 29000 ksi, rho: 490 lbm/ft^3}
      expect: {N: 2769.5 rpm, delta_D: 0.024828 in}
examples:
  - given: {D: 90 cm, sigma: 140 MPa, rho: 7800 kg/m^3, E: 200 GPa}
    expect: {N: 2843 rpm, delta_D: 0.63 mm}
