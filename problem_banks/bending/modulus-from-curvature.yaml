id: bending.modulus-from-curvature
title: Young's modulus from a rod bent to a circle
level: 1
minutes: 4
draw:
  modulus: {range: [65, 215], step: 1, unit: GPa, hidden: true}
  d: {range: [4, 20], step: 1, unit: mm}
  R: {range: [500 * d, 1000 * d], step: 0.25, unit: m}
  sigma: {is: modulus * d / (2 * R), unit: MPa, figures: 3}
statement: >
  A straight metal rod of diameter {d=} is bent elastically until its centre line is a circular arc of radius {R=}. The
  greatest bending stress in it is then {sigma=}.
figure:
  alt: A rod bent to an arc of radius {R}, and its round section of diameter {d}.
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
  E: {say: Young's modulus is the stress in that fibre over its strain, is: sigma / epsilon, unit: GPa}
solution_figures:
  size: [90, 90]
  section:
    {shape: round, diameter: d, axes: neutral,
     stress: {is: sigma * 2 * y / d, title: "Bending stress\n(tension positive)"}}
ask:
  E: {prompt: Young's modulus of the metal, marks: 2}
slips:
  full-diameter: {instead: {y: d}, hint: "The outermost fibre is one radius from the neutral axis, not one diameter."}
  mixed-units:
    instead: {R: R * (1 mm) / (1 m)}
    hint: >-
      The radius of the bend and the size of the section must be in the same unit before one is divided by the other.
examples:
  - given: {d: 10 mm, R: 4 m, sigma: 125 N/mm^2}
    expect: {E: 100 GPa}
