id: impact.gradual-load
title: Strain energy under a gradually applied pull
level: 1
minutes: 7
draw:
  material: {table: steels}
  E: material.E
  d: {choose: [25, 30, 32, 36, 40, 45], unit: mm}
  L: {range: [1, 5], step: 0.5, unit: m}
  P: {range: [20, 120], step: 5, unit: kN}
require: sigma < 200 MPa
statement: The axial pull on {material.name | a} rod, {d} in diameter and {L} long, is raised slowly from zero to {P}. Take {E=}.
figure:
  bar: {segments: {length: L, diameter: d}, pull: P}
steps:
  sigma: {say: The stress is the pull over the area, is: 4 * P / (pi * d**2), unit: MPa}
  delta: {say: Hooke's law gives the extension, is: sigma * L / E, unit: mm}
  U: {say: The energy is the work done as the pull builds up, is: P * delta / 2, also: sigma**2 * pi * d**2 * L / (8 * E), unit: J}
ask:
  sigma: {prompt: the stress, magnitude: true}
  delta: {prompt: the extension, magnitude: true}
  U: {prompt: the strain energy stored, marks: 2}
slips:
  half-left-out: {instead: {U: P * delta}, hint: The pull builds up from zero.}
  diameter-as-radius: {instead: {sigma: sigma / 4}, hint: Check whether you put the radius or the diameter into $\pi r^2$.}
  millimetres: {instead: {U: 1000 * U}, hint: Check the unit of length in your energy.}
examples:
  - given: {P: 60 kN, d: 4 cm, L: 5 m, E: 2e5 N/mm^2}
    expect: {sigma: 47.746 MPa, delta: 1.1937 mm, U: 35.81 J}
  - given: {P: 60 kN, d: 4 cm, L: 5 m, E: 2e5 N/mm^2}
    expect: {sigma: 47.746 MPa, delta: 1.1937 mm, U: 35.81 J}
