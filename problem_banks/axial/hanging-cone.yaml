id: axial.hanging-cone
title: Cone hanging under its own weight
level: 2
minutes: 8
draw:
  material: {table: metals}
  E: material.E
  rho: material.rho
  g: 9.81 m/s^2
  L: {range: [0.6, 3], step: 0.01, unit: m, us: in}
statement: >
  A slender solid {material.name} cone, {L} long, hangs point downward from its base and carries only its own weight.
  Its density is {rho}. Take {E=} and {g=}.
figure:
  alt: A cone {L} long hangs point downward from a ceiling.
  size: [120, 180]
  draw:
    - polygon: {through: [[-1, 0], [1, 0], [0, -6]], fill: light}
    - ground: [[1.6, 0], [-1.6, 0]]
    - dimension: {from: [1, 0], to: [0, -6], label: "{L}", side: right}
steps:
  free_body:
    say: >-
      Cut the cone, of density $\rho$, where its area is $A$. The force $N$ on the cut holds up the weight $W$ of the
      piece below
    figure:
      alt: The piece below a cut, of length x, hangs by the force N against its weight W.
      size: [70, 90]
      draw:
        - polygon: {through: [[-0.6, 0], [0.6, 0], [0, -4]], fill: light}
        - force: {at: [0, 0], value: [1, $N$], angle: 90 deg}
        - force: {at: [0, -1], value: [1, $W$], length: 34}
        - dimension: {from: [0.6, 0], to: [0, -4], label: $x$, side: right}
  sigma_max:
    say: A section at a height $x$ above the point carries a cone of volume $Ax/3$, so the stress is greatest at the top
    show: '\sigma = \frac{\rho g A x}{3A} = \frac{\rho g x}{3}'
    is: rho * g * L / 3
    unit: kPa
    us: psi
  delta:
    say: The strain varies along the cone, so integrate it, which amounts to using half the greatest stress
    show: '\delta = \int_0^L \frac{\rho g x}{3E}\,dx = \frac{\rho g L^2}{6E}'
    is: sigma_max * L / (2 * E)
    unit: mm
ask:
  sigma_max: {prompt: the stress at the support, marks: 2, magnitude: true}
  delta: {prompt: the extension, marks: 3, magnitude: true}
slips:
  uniform-bar:
    instead: {sigma_max: rho * g * L}
    hint: That is the result for a uniform bar. A cone has a third of the volume of a cylinder on the same base.
  half-lost:
    instead: {delta: 2 * delta}
    hint: Only the top has the greatest stress. Integrate the strain along the cone.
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
    - given: {L: 100 in, rho: 490 lbm/ft^3, E: 29000 ksi}
      expect: {sigma_max: 9.4522 psi, delta: 1.6297e-05 in}
examples:
  - given: {L: 12 m, rho: 7850 kg/m^3, E: 200 GPa}
    expect: {sigma_max: 0.30803 MPa, delta: 0.009241 mm}
