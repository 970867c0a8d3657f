id: impact.sudden-load
title: Rod under a suddenly applied pull
level: 1
minutes: 8
us_edition: true
draw:
  material: {table: steels}
  E: material.E
  d: {choose: [25, 30, 32, 36, 40, 45], unit: mm}
  L: {range: [1, 5], step: 0.5, unit: m}
  P: {range: [20, 80], step: 5, unit: kN}
require: sigma < 200 MPa
statement: >
  A solid round {material.name} rod, of diameter {d=} and length {L=}, hangs unstressed from a rigid support. A load of
  {P=} is held just touching a collar at its foot and is then let go, so that it acts all at once with no drop. The rod
  stays elastic and no energy is lost. Take {E=}.
figure:
  drop: {length: L, weight: P, note: "Ø{d}"}
steps:
  A: {say: The tension is spread evenly over the round section, is: pi * d**2 / 4, unit: mm^2}
  sigma:
    say: >
      The full load works through the whole extension $\delta$, but the rod's resistance builds up from zero; equate
      the work done and the energy stored
    from: P * delta = sigma * A * delta / 2
    is: 2 * P / A
    unit: MPa
  delta: {say: "The rod is still elastic, so Hooke's law gives the extension", is: sigma * L / E, unit: mm}
  U:
    say: At the greatest extension nothing is moving, so all the work of the load is stored
    is: P * delta
    also: [sigma**2 * A * L / (2 * E), sigma * A * delta / 2]
    unit: J
solution_figures:
  caption: The triangle of strain energy equals the rectangle of work
  size: [220, 130]
  plot:
    x: Extension
    y: Force
    curves: [{through: [[0, 0], [1, 2]], fill: light}, {through: [[0, 1], [1, 1]], stroke: dashed}]
    marks: [{at: [0, 1], y: "{P=}"}, {at: [1, 2], x: "{delta}", y: $\sigma A$}]
ask:
  sigma: {prompt: the greatest instantaneous stress, marks: 2, magnitude: true}
  delta: {prompt: the greatest instantaneous extension, magnitude: true}
  U: {prompt: the greatest strain energy, marks: 2}
slips:
  gradual:
    instead: {sigma: P / A}
    hint: The stress is $P/A$ only once the load has come to rest. A sudden load overshoots, so balance work and energy.
  half-the-work:
    instead: {U: U / 2}
    hint: The load has its full size from the start, so its work is the load times the extension, with no half.
  diameter-as-radius:
    instead: {A: pi * d**2}
    hint: The area of a circle is $\pi r^2$, or $\pi d^2/4$, and it is the diameter that is given.
examples:
  - given: {P: 60 kN, d: 4 cm, L: 2 m, E: 2e5 N/mm^2}
    expect: {sigma: 95.493 MPa, delta: 0.95493 mm, U: 57.296 J}
  - given: {P: 60 kN, d: 4 cm, L: 5 m, E: 2e5 N/mm^2}
    expect: {sigma: 95.493 MPa, delta: 2.3873 mm, U: 143.24 J}
