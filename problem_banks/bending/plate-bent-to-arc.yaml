id: bending.plate-bent-to-arc
title: Stress and moment in a plate bent to an arc
level: 1
minutes: 7
us_edition: true
draw:
  b: {range: [60, 200], step: 10, unit: mm}
  t: {choose: [6, 8, 10, 12, 15, 16, 20], unit: mm}
  E: {choose: [200, 205, 210], unit: GPa}
  R: {range: [500 * t, 1200 * t], step: 0.5, unit: m}
statement: >
  A flat steel strip, {b=} wide and {t=} thick, is bent elastically about an axis parallel to its width, until its
  mid-surface is a circular arc of radius {R=}. Treat the strip as a simple beam, and take {E=}.
figure:
  alt: A strip bent to an arc of radius {R}, and its section, {b} wide and {t} thick.
  panels:
    - size: [220, 130]
      caption: Not to scale
      draw:
        - circle: {radius: 4.15, inner: 3.85, from: 45 deg, to: 135 deg, fill: light}
        - arc: {radius: 4, from: 42 deg, to: 138 deg, stroke: centre}
        - radius: {value: [4, "{R=}"], angle: 70 deg}
    - {section: {shape: rectangle, width: b, depth: t}, size: [130, 60], caption: Section}
steps:
  y:
    say: The neutral surface is at mid-thickness, so the furthest fibres are on the two broad faces
    is: t / 2
    unit: mm
  epsilon:
    say: The mid-surface keeps its length, so a fibre at $y$ from it is strained in the ratio of $y$ to the radius
    is: y / R
  sigma: {say: "The strip stays elastic, so Hooke's law turns this strain into a stress", is: E * epsilon, unit: MPa}
  I:
    say: The thickness is the side at right angles to the axis of bending, so it is the one that is cubed
    is: b * t**3 / 12
    unit: mm^4
  M:
    say: The bending equation links the moment to that stress
    from: M / I = sigma / y
    is: sigma * I / y
    unit: kN*m
    also: [E * I / R]
    us: kip*in
solution_figures:
  size: [150, 60]
  stretch: true
  caption: The thickness is exaggerated
  section:
    {shape: rectangle, width: b, depth: t, axes: neutral,
     stress: {is: sigma * (2 * y / t - 1), title: "Bending stress\n(tension positive)"}}
ask:
  sigma: {prompt: the greatest bending stress, marks: 2, magnitude: true}
  M: {prompt: the bending moment needed to hold the strip in this arc, marks: 2, magnitude: true}
slips:
  full-thickness:
    instead: {y: t}
    hint: The faces are half the thickness from the neutral surface, not the whole thickness.
  sides-swapped:
    instead: {I: t * b**3 / 12}
    hint: The strip bends the easy way, so its thickness is the depth, which is cubed.
  mixed-units:
    instead: {R: R * (1 mm) / (1 m)}
    hint: >-
      The radius of the bend and the size of the section must be in the same unit before one is divided by the other.
examples:
  - given: {b: 120 mm, t: 20 mm, R: 10 m, E: 2e5 N/mm^2}
    expect: {sigma: 200 MPa, M: 1.6 kN*m}
