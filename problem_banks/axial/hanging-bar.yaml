id: axial.hanging-bar
title: Uniform bar hanging under its own weight
level: 1
minutes: 7
draw:
  material: {table: metals}
  E: material.E
  rho: material.rho
  g: 9.81 m/s^2
  L: {range: [20, 600], step: 2, unit: m}
statement: >
  A uniform {material.name} wire, {L} long, hangs from the top of a mine shaft and carries only its own weight. Its
  density is {rho}. Take {E=} and {g=}.
figure:
  bar: {segments: {length: L}, direction: down, walls: start, thickness: 10}
steps:
  free_body:
    say: >-
      Cut the wire, of area $A$ and density $\rho$. The force $N$ on the cut holds up the weight $W$ of the piece below
    figure:
      alt: The piece below a cut, of length x, hangs by the force N against its weight W.
      size: [70, 90]
      draw:
        - rect: {from: [-0.6, 0], to: [0.6, -4], fill: light}
        - force: {at: [0, 0], value: [1, $N$], angle: 90 deg}
        - force: {at: [0, -2], value: [1, $W$], length: 34}
        - dimension: {from: [0.6, 0], to: [0.6, -4], label: $x$, side: right}
  sigma_max:
    say: A section at a height $x$ above the foot carries the weight below it, so the stress is greatest at the top
    show: '\sigma = \frac{\rho g A x}{A} = \rho g x'
    is: rho * g * L
    unit: MPa
  delta:
    say: The strain varies along the wire, so integrate it, which amounts to using half the greatest stress
    show: '\delta = \int_0^L \frac{\rho g x}{E}\,dx = \frac{\rho g L^2}{2E}'
    is: sigma_max * L / (2 * E)
    unit: mm
solution_figures:
  - size: [130, 140]
    plot:
      x: $\sigma$
      y: $x$
      curves: {through: [[0, 0], [1, 1]]}
      marks: [{at: [1, 1], x: "{sigma_max}", y: "Top, {L}"}]
ask:
  sigma_max: {prompt: the stress at the support, marks: 2, magnitude: true}
  delta: {prompt: the extension, marks: 3, magnitude: true}
slips:
  weight-at-the-end:
    instead: {delta: 2 * delta}
    hint: "The whole weight does not hang from the foot: each section carries only the weight below it."
  mass-as-weight: {instead: {g: 1 m/s^2}, hint: Density is mass per unit volume. Multiply by $g$ for weight.}
us_edition:
  replace:
    density is {rho}. Take {E=} and {g=}: specific weight is {gamma}. Take {E=}
    density $\rho$: specific weight $\gamma$
    \rho g: \gamma
    rho * g: gamma
  draw:
    gamma: {is: rho * 9.80665 m/s^2, unit: lb/ft^3, figures: 3}
  slips:
    mass-as-weight: null
    weight-times-g:
      instead: {gamma: 32.2 * gamma}
      hint: A specific weight is already a force per unit volume, so it is not multiplied by $g$.
  examples:
    - given: {L: 500 ft, rho: 490 lbm/ft^3, E: 29000 ksi}
      expect: {sigma_max: 1701.4 psi, delta: 0.17601 in}
examples:
  - given: {L: 150 m, rho: 7850 kg/m^3, E: 200 GPa}
    expect: {sigma_max: 11.551 MPa, delta: 4.3317 mm}
