id: trial.square-bar
title: Square bar under a pull
draw:
  P: {range: [11, 97], step: 1, unit: kN}
  b: {range: [21, 59], step: 1, unit: mm}
  L: {range: [0.7, 2.9], step: 0.1, unit: m}
  E: {choose: [70, 110, 205], unit: GPa}
statement: A square bar of side {b}, {L} long, carries a pull of {P}. Take $E$ = {E}.
steps:
  A: {say: Area of the section, is: b**2, unit: mm^2}
  sigma: {say: Normal stress, is: P / A, unit: MPa}
  delta: {say: Extension by Hooke's law, is: sigma * L / E, unit: mm}
ask:
  sigma: {prompt: the stress in the bar, marks: 2, magnitude: true}
  delta: {prompt: the extension, marks: 3, magnitude: true}
slips:
  round-section: {instead: {A: pi * b**2 / 4}, hint: The section is a square.}
examples:
  - given: {P: 40 kN, b: 20 mm, L: 1 m, E: 200 GPa}
    expect: {sigma: 100 MPa, delta: 0.5 mm}
