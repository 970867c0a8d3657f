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
  A uniform {material.name} wire, {L} long, hangs down a shaft from its top end and carries only its own weight. Its
  density is {rho}. Take {E=} and {g=}.
figure:
  bar: {segments: {length: L}, direction: down, walls: start, thickness: 10}
steps:
  sigma_max: {say: The top section carries the weight of the whole wire, is: rho * g * L, unit: MPa}
  delta: {say: "The stress falls linearly to zero at the foot, so its mean is half of this", is: sigma_max * L / (2 * E), unit: mm}
ask:
  sigma_max: {prompt: the stress at the support, marks: 2, magnitude: true}
  delta: {prompt: the extension, marks: 3, magnitude: true}
slips:
  weight-at-the-end: {instead: {delta: 2 * delta}, hint: Each section carries only the weight below it.}
  mass-as-weight: {instead: {g: 1 m/s^2}, hint: Density is mass per unit volume. Multiply by $g$ for weight.}
examples:
  - given: {L: 150 m, rho: 7850 kg/m^3, E: 200 GPa}
    expect: {sigma_max: 11.551 MPa, delta: 4.3317 mm}
