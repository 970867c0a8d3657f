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
require: [sigma_max < 400 MPa, 3 * 77 kN/m^3 * A * L < W]
statement: >
  A weight of {W=} is being lowered at a steady {v=} on a light wire rope, of net cross-section {A=}, when the drum jams
  and stops the top of the rope dead. The free length of rope is then {L=}. The rope stays elastic and no energy is
  lost. For the rope {E=}; take {g=}.
figure:
  alt: A weight of {W} moves down at {v} on {L} of rope from a drum.
  size: [130, 190]
  draw:
    - circle: {at: [-0.8, 6], radius: 0.8, fill: light}
    - point: {at: [-0.8, 6], mark: cross}
    - text: {at: [-1.6, 6], label: Drum, side: left}
    - line: [[0, 6], [0, 1]]
    - rect: {from: [-0.6, 0], to: [0.6, 1], fill: mid}
    - text: {at: [0.6, 0.4], label: "{W}", side: right}
    - line: {through: [[-1.2, 1.3], [-1.2, 0]], stroke: thin, arrow: end, label: "{v=}", side: left}
    - dimension: {from: [0.6, 1], to: [0, 6], label: "{L}", side: right}
steps:
  sigma_0:
    say: At steady speed there is no acceleration, so the rope carries just the weight
    figure:
      alt: The weight W hangs by the tension in the rope.
      size: [60, 50]
      draw:
        - rect: {from: [-1, 0], to: [1, -1.6], fill: light}
        - force: {at: [0, 0], value: [1, '$\sigma_0 A$'], angle: 90 deg, length: 30}
        - force: {at: [0, -1.6], value: [1, $W$], length: 30}
    is: W / A
    unit: MPa
  K: {say: "The moving weight has mass $W/g$, and so has kinetic energy", is: W * v**2 / (2 * g), unit: J}
  sigma_add:
    say: >
      The steady tension takes up the work of gravity during the extra stretch, so the additional stress has only the
      kinetic energy to store
    from: K = sigma_add**2 * A * L / (2 * E)
    is: sqrt(2 * E * K / (A * L))
    also: [v * sqrt(sigma_0 * E / (g * L))]
    unit: MPa
  sigma_max:
    say: The rope is elastic, so the additional stress is superposed on the steady one
    is: sigma_0 + sigma_add
    unit: MPa
solution_figures:
  caption: "Dark area: the kinetic energy. Light area: the work of gravity"
  size: [240, 140]
  plot:
    x: Extra stretch
    y: Tension
    curves:
      - {through: [[0, sigma_0], [1, sigma_max]], fill: mid}
      - {through: [[0, sigma_0], [1, sigma_0]], fill: light, stroke: dashed}
    marks: [{at: [0, sigma_0], y: "{W}"}, {at: [1, sigma_max], y: "{sigma_max * A | kN}"}]
ask:
  sigma_0: {prompt: the stress during steady lowering, magnitude: true}
  sigma_add: {prompt: the greatest additional stress caused by the stop, marks: 3, magnitude: true}
  sigma_max: {prompt: the greatest total stress, magnitude: true}
slips:
  weight-as-mass:
    instead: {g: 1 m/s^2}
    hint: Kinetic energy needs the mass, which is the weight divided by $g$.
  static-left-out:
    instead: {sigma_max: sigma_add}
    hint: The rope was already carrying the weight, and that stress does not go away when it is stopped.
  half-left-out:
    instead: {K: 2 * K}
    hint: Kinetic energy is half the mass times the square of the speed.
examples:
  - given: {W: 5 kN, v: 1 m/s, L: 20 m, A: 10 cm^2, E: 2e5 N/mm^2}
    expect: {sigma_0: 5 MPa, sigma_add: 71.392 MPa, sigma_max: 76.392 MPa}
