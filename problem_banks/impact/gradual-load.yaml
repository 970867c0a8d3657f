id: impact.gradual-load
title: Strain energy under a gradually applied pull
level: 1
minutes: 7
us_edition: true
draw:
  material: {table: steels}
  E: material.E
  d: {choose: [25, 30, 32, 36, 40, 45], unit: mm}
  L: {range: [1, 5], step: 0.5, unit: m}
  P: {range: [20, 120], step: 5, unit: kN}
require: sigma < 200 MPa
statement: >
  The axial pull on a solid round {material.name} rod, of diameter {d=} and length {L=}, is raised slowly from zero to
  {P=}. The rod stays elastic. Take {E=}.
figure:
  bar: {segments: {length: L, diameter: d}, pull: P}
steps:
  A: {say: The pull is spread evenly over the round section, is: pi * d**2 / 4, unit: mm^2}
  sigma: {say: "A load applied slowly causes no overshoot, so the stress is the static one", is: P / A, unit: MPa}
  delta: {say: "By Hooke's law the strain is $\\sigma/E$, all along the rod", is: sigma * L / E, unit: mm}
  U:
    say: The pull grows in step with the extension, so the work stored is the mean pull times the extension
    is: P * delta / 2
    also: [sigma**2 * A * L / (2 * E), sigma * A * delta / 2]
    unit: J
solution_figures:
  caption: The strain energy is the area under the line
  size: [220, 130]
  draw:
    - plot:
        x: Extension
        y: Pull
        curves: {through: [[0, 0], [1, 1]], fill: light}
        marks: [{at: [1, 1], x: "{delta}", y: "{P}"}]
    - text: {at: [0.68, 0.25], label: "{U=}"}
ask:
  sigma: {prompt: the stress under the full pull, magnitude: true}
  delta: {prompt: the extension, magnitude: true}
  U: {prompt: the strain energy stored, marks: 2}
slips:
  half-left-out:
    instead: {U: P * delta}
    hint: The pull builds up from zero, so on average only half of it acts through the extension.
  diameter-as-radius:
    instead: {A: pi * d**2}
    hint: The area of a circle is $\pi r^2$, or $\pi d^2/4$, and it is the diameter that is given.
  millimetres:
    instead: {U: 1000 * U}
    hint: Your energy is a thousand times too large. Check the units of the force and the extension that you multiplied.
examples:
  - given: {P: 60 kN, d: 4 cm, L: 5 m, E: 2e5 N/mm^2}
    expect: {sigma: 47.746 MPa, delta: 1.1937 mm, U: 35.81 J}
