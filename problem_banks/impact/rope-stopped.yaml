id: impact.rope-stopped
title: Descending weight whose rope is suddenly stopped
level: 2
minutes: 12
draw:
  W: {range: [5, 30], step: 1, unit: kN}
  v: {range: [0.4, 1.6], step: 0.2, unit: m/s}
  L: {range: [10, 40], step: 5, unit: m}
  A: {range: [300, 900], step: 50, unit: mm^2}
  E: {range: [80, 120], step: 10, unit: GPa}
  g: 9.81 m/s^2
require: sigma_max < 400 MPa
statement: >
  A weight of {W} is being lowered at a steady {v} on a light wire rope of area {A}, when the top of the rope is stopped dead. The
  free length is then {L}. No energy is lost. For the rope {E=}; take {g=}.
figure:
  alt: A weight of {W} moves down at {v} on {L} of rope from a drum.
  size: [130, 190]
  draw:
    - circle: {at: [-0.8, 6], radius: 0.8, fill: light}
    - line: [[0, 6], [0, 1]]
    - rect: {from: [-0.6, 0], to: [0.6, 1], fill: mid}
    - text: {at: [-0.7, 0.5], label: "{W}", side: left}
    - force: {at: [0, -0.2], value: v, length: 26}
    - dimension: {from: [0.6, 1], to: [0, 6], label: "{L}", side: right}
steps:
  sigma_0: {say: At steady speed the rope carries only the weight, is: W / A, unit: MPa}
  sigma_add:
    say: The kinetic energy becomes the strain energy of the additional stress
    from: W * v**2 / (2 * g) = sigma_add**2 * A * L / (2 * E)
    is: v * sqrt(W * E / (g * A * L))
    unit: MPa
  sigma_max: {say: The two stresses add, is: sigma_0 + sigma_add, unit: MPa}
ask:
  sigma_0: {prompt: the stress during steady lowering, magnitude: true}
  sigma_add: {prompt: the greatest additional stress caused by the stop, marks: 3, magnitude: true}
  sigma_max: {prompt: the greatest total stress, magnitude: true}
slips:
  weight-as-mass: {instead: {g: 1 m/s^2}, hint: Kinetic energy needs the mass.}
  static-left-out: {instead: {sigma_max: sigma_add}, hint: The rope still carries the weight.}
  half-left-out: {instead: {sigma_add: sqrt(2) * sigma_add}, hint: Kinetic energy is half the mass times the speed squared.}
examples:
  - given: {W: 5 kN, v: 1 m/s, L: 20 m, A: 10 cm^2, E: 2e5 N/mm^2}
    expect: {sigma_0: 5 MPa, sigma_add: 71.392 MPa, sigma_max: 76.392 MPa}
