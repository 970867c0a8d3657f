id: bending.modulus-from-curvature
title: Young's modulus from a rod bent to a circle
level: 1
minutes: 4
draw:
  modulus: {range: [65, 215], step: 1, unit: GPa, hidden: true}
  d: {range: [4, 20], step: 1, unit: mm}
  R: {range: [750 * d, 1400 * d], step: 0.25, unit: m}
  sigma: {is: modulus * d / (2 * R), unit: MPa, figures: 3}
statement: >
  A straight metal rod of diameter {d} is bent elastically until its centre line has a radius of {R}. The greatest
  stress in it is then {sigma}.
figure:
  alt: A thin member bent to a circular arc.
  size: [260, 130]
  draw:
    - circle: {radius: 4.15, inner: 3.85, from: 45 deg, to: 135 deg, fill: light}
    - arc: {radius: 4, from: 42 deg, to: 138 deg, stroke: centre}
    - radius: {value: [4, "{R}"], angle: 70 deg}
    - note: {at: [-2, 3.46], label: "Ø{d}", side: above}
steps:
  y: {say: "The extreme fibre is on the surface", is: "d / 2", unit: mm}
  E: {say: "Divide its stress by its strain $y/R$", is: "sigma * R / y", unit: GPa}
ask:
  E: {prompt: "Young's modulus", marks: 2}
slips:
  full-diameter:
    instead: {y: d}
    hint: The extreme fibre is half the depth from the neutral axis.
  mixed-units:
    instead: {R: R / 1000}
    hint: Put all the lengths and stresses into units that agree.
examples:
  - given: {d: 10 mm, R: 4 m, sigma: 125 N/mm^2}
    expect: {E: 100 GPa}
