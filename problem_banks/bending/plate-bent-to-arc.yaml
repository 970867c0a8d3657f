id: bending.plate-bent-to-arc
title: Stress and moment in a plate bent to an arc
level: 1
minutes: 7
draw:
  b: {range: [60, 200], step: 10, unit: mm}
  t: {choose: [8, 10, 12, 15, 20], unit: mm}
  E: {choose: [200, 205, 210], unit: GPa}
  R: {range: [500 * t, 1200 * t], step: 0.5, unit: m}
statement: >
  A flat steel strip, {b} wide and {t} thick, is bent about an axis parallel to its width into an arc of radius {R}.
  Treat it as a simple beam, and take {E=}.
figure:
  alt: A thin member bent to a circular arc.
  size: [260, 130]
  draw:
    - circle: {radius: 4.15, inner: 3.85, from: 45 deg, to: 135 deg, fill: light}
    - arc: {radius: 4, from: 42 deg, to: 138 deg, stroke: centre}
    - radius: {value: [4, "{R}"], angle: 70 deg}
    - note: {at: [-2, 3.46], label: "{t} thick", side: above}
steps:
  sigma: {say: "The faces are half the thickness from the neutral axis", is: "E * (t / 2) / R", unit: MPa}
  I: {say: "The second moment of area", is: "b * t**3 / 12", unit: mm^4}
  M: {say: "The bending formula gives the moment", is: "sigma * I / (t / 2)", unit: kN*m}
ask:
  sigma: {prompt: "the greatest bending stress", marks: 2, magnitude: true}
  M: {prompt: "the bending moment needed", marks: 2, magnitude: true}
slips:
  full-thickness:
    instead: {sigma: 2 * sigma, M: right.M}
    hint: The extreme fibre is half the depth from the neutral axis.
  sides-swapped:
    instead: {I: t * b**3 / 12}
    hint: The thickness is the depth in this bending.
  mixed-units:
    instead: {R: R / 1000}
    hint: Put all the lengths and stresses into units that agree.
examples:
  - given: {b: 120 mm, t: 20 mm, R: 10 m, E: 2e5 N/mm^2}
    expect: {sigma: 200 MPa, M: 1.6 kN*m}
