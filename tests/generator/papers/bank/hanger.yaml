id: rods.hanger
title: Square hanger bar
minutes: 6
draw:
  E: {choose: [70, 110, 200], unit: GPa}
  a: {choose: [16, 20, 25], unit: mm}
  L: {range: [1, 3], step: 0.25, unit: m}
  P: {range: [2, 16], step: 0.5, unit: kN}
statement: A bar, {a} square and {L} long, hangs from a beam and carries a load of {P}. Take {E=}.
steps:
  A: {say: Area of the section, is: a**2, unit: mm^2}
  sigma: {say: The stress is the load over the area, is: P / A, unit: MPa}
  epsilon: {say: Hooke's law, is: sigma / E}
  delta: {say: Extension, is: epsilon * L, unit: mm}
ask:
  sigma: {prompt: the stress in the bar, marks: 2, positive: tension}
  epsilon: {prompt: the strain, marks: 1, magnitude: true}
  delta: {prompt: the extension, marks: 2, magnitude: true}
slips:
  round-bar:
    instead: {A: pi * a**2 / 4}
    hint: "The section is square: not $A = \\frac{\\pi a^{2}}{4}$ ~ see note #2 & check."
