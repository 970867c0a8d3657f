id: bending.wire-drum-radius
title: Smallest drum for winding a wire
level: 1
minutes: 4
draw:
  E: {choose: [70, 100, 120, 200, 205, 210], unit: GPa}
  d: {range: [1, 6], step: 0.25, unit: mm}
  sigma_allow: {range: [60, 170], step: 5, unit: MPa}
statement: >
  A straight metal wire of diameter {d} is to be wound on a drum. Its bending stress must not exceed {sigma_allow}.
  Take {E=}.
figure:
  alt: A thin member bent to a circular arc.
  size: [260, 130]
  draw:
    - circle: {radius: 4.15, inner: 3.85, from: 45 deg, to: 135 deg, fill: light}
    - arc: {radius: 4, from: 42 deg, to: 138 deg, stroke: centre}
    - radius: {value: [4, $R$], angle: 70 deg}
    - note: {at: [-2, 3.46], label: "Ø{d}", side: above}
steps:
  y: {say: "The extreme fibre is on the surface", is: "d / 2", unit: mm}
  R: {say: "Set the stress $Ey/R$ there to its limit", is: "E * y / sigma_allow", unit: m}
ask:
  R: {prompt: "the least radius of the wire's centre line", marks: 2}
slips:
  full-diameter:
    instead: {y: d}
    hint: The extreme fibre is half the depth from the neutral axis.
  mixed-units:
    instead: {E: E / 1000}
    hint: Put all the lengths and stresses into units that agree.
examples:
  - given: {d: 2 mm, sigma_allow: 80 N/mm^2, E: 100 GPa}
    expect: {R: 1.25 m}
