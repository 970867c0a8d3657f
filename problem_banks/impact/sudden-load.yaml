id: impact.sudden-load
title: Rod under a suddenly applied pull
level: 1
minutes: 8
draw:
  material: {table: steels}
  E: material.E
  d: {choose: [25, 30, 32, 36, 40, 45], unit: mm}
  L: {range: [1, 5], step: 0.5, unit: m}
  P: {range: [20, 80], step: 5, unit: kN}
require: sigma < 200 MPa
statement: >
  A load of {P} is put all at once, with no drop, on {material.name | a} rod {d} in diameter and {L} long. The rod stays elastic and
  no energy is lost. Take {E=}.
figure:
  alt: A bar {L} long hangs from a ceiling, with a collar at its foot and a weight just touching the collar.
  size: [150, 200]
  draw:
    - ground: [[1.4, 6], [-1.4, 6]]
    - rect: {from: [-0.12, 0], to: [0.12, 6], fill: light}
    - rect: {from: [-0.8, -0.2], to: [0.8, 0], fill: dark}
    - rect: {from: [-0.7, 0], to: [0.7, 0.8], fill: white}
    - note: {at: [-0.5, 0.5], label: "{P}", side: above-left}
    - dimension: {from: [0.8, 0], to: [1.4, 6], label: "{L}", side: right}
steps:
  A: {say: Area of the section, is: pi * d**2 / 4, unit: mm^2}
  sigma: {say: The full load works through the whole extension, from: P * delta = sigma * A * delta / 2, is: 2 * P / A, unit: MPa}
  delta: {say: Hooke's law gives the extension, is: sigma * L / E, unit: mm}
  U: {say: The energy is the work done by the load, is: P * delta, also: sigma**2 * A * L / (2 * E), unit: J}
ask:
  sigma: {prompt: the greatest stress, marks: 2, magnitude: true}
  delta: {prompt: the greatest extension, magnitude: true}
  U: {prompt: the greatest strain energy, marks: 2}
slips:
  gradual: {instead: {sigma: P / A}, hint: A sudden load overshoots its position of rest.}
  half-the-work: {instead: {U: U / 2}, hint: The load has its full size from the start.}
  diameter-as-radius: {instead: {A: pi * d**2}, hint: Check whether you put the radius or the diameter into $\pi r^2$.}
examples:
  - given: {P: 60 kN, d: 4 cm, L: 2 m, E: 2e5 N/mm^2}
    expect: {sigma: 95.493 MPa, delta: 0.95493 mm, U: 57.296 J}
  - given: {P: 60 kN, d: 4 cm, L: 5 m, E: 2e5 N/mm^2}
    expect: {sigma: 95.493 MPa, delta: 2.3873 mm, U: 143.24 J}
