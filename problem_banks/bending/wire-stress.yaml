id: bending.wire-stress
title: Stress in a wire bent to a circle
level: 1
minutes: 4
draw:
  E: {choose: [70, 100, 120, 200, 205, 210], unit: GPa}
  d: {range: [1, 6], step: 0.25, unit: mm}
  R: {range: [450 * d, 1200 * d], step: 0.1, unit: m}
statement: >
  A straight metal wire of diameter {d} is bent elastically until its centre line is an arc of radius {R}. Take {E=}.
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
  sigma: {say: "Its strain is its distance from the centre line over the radius", is: "E * y / R", unit: MPa}
ask:
  sigma: {prompt: "the greatest bending stress", marks: 2, magnitude: true}
slips:
  full-diameter:
    instead: {y: d}
    hint: The extreme fibre is half the depth from the neutral axis.
  mixed-units:
    instead: {R: R / 1000}
    hint: Put all the lengths and stresses into units that agree.
examples:
  - given: {d: 5 mm, R: 5 m, E: 200 GPa}
    expect: {sigma: 100 MPa}
