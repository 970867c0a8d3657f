id: bending.wire-stress
title: Stress in a wire bent to a circle
level: 1
minutes: 4
us_edition: true
draw:
  material:
    table:
      - {name: hard-drawn steel, E: 205 GPa, strength: 900 MPa}
      - {name: stainless steel, E: 195 GPa, strength: 700 MPa}
      - {name: hard-drawn copper, E: 120 GPa, strength: 300 MPa}
      - {name: phosphor bronze, E: 110 GPa, strength: 450 MPa}
      - {name: brass, E: 100 GPa, strength: 350 MPa}
      - {name: aluminium alloy, E: 70 GPa, strength: 240 MPa}
    other: {name: metal}
  E: material.E
  d: {range: [1, 6], step: 0.2, unit: mm}
  R: {range: [250 * d, 800 * d], step: 0.05, unit: m, us: in}
require: sigma < 0.7 * material.strength
statement: >
  A straight {material.name} wire of diameter {d=} is bent elastically until its centre line is a circular arc of
  radius {R=}. Take {E=}.
figure:
  alt: A wire bent to an arc of radius {R}, and its round section of diameter {d}.
  panels:
    - size: [220, 130]
      caption: Not to scale
      draw:
        - circle: {radius: 4.15, inner: 3.85, from: 45 deg, to: 135 deg, fill: light}
        - arc: {radius: 4, from: 42 deg, to: 138 deg, stroke: centre}
        - radius: {value: [4, "{R=}"], angle: 70 deg}
    - {section: {shape: round, diameter: d}, size: [60, 60], caption: Section}
steps:
  y:
    say: The neutral axis passes through the centre of the section, so the furthest fibre is on the surface
    is: d / 2
    unit: mm
  epsilon:
    say: The centre line keeps its length, so a fibre at $y$ from it is strained in the ratio of $y$ to the radius
    is: y / R
  sigma: {say: "The wire stays elastic, so Hooke's law turns this strain into a stress", is: E * epsilon, unit: MPa}
solution_figures:
  size: [90, 90]
  section:
    {shape: round, diameter: d, axes: neutral,
     stress: {is: sigma * 2 * y / d, title: "Bending stress\n(tension positive)"}}
ask:
  sigma: {prompt: the greatest bending stress in the wire, marks: 2, magnitude: true}
slips:
  full-diameter: {instead: {y: d}, hint: "The outermost fibre is one radius from the neutral axis, not one diameter."}
  mixed-units:
    instead: {R: R * (1 mm) / (1 m)}
    hint: >-
      The radius of the bend and the size of the section must be in the same unit before one is divided by the other.
examples:
  - given: {d: 5 mm, R: 5 m, E: 200 GPa}
    expect: {sigma: 100 MPa}
