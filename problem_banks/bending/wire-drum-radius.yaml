id: bending.wire-drum-radius
title: Smallest drum for winding a wire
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
  d: {range: [0.5, 3], step: 0.1, unit: mm}
  sigma_allow: {range: [0.3 * material.strength, 0.55 * material.strength], step: 5, unit: MPa}
statement: >
  A straight {material.name} wire of diameter {d=} is to be wound on a drum without its bending stress exceeding
  {sigma_allow=}. Take {E=}.
figure:
  alt: A wire of diameter {d} wrapped on a drum, with the radius $R$ drawn to its centre line.
  size: [240, 140]
  caption: Not to scale
  draw:
    - circle: {radius: 3.5, fill: white}
    - outline:
        through: [[8, 4.5], [0, 4.5], {to: [0, -4.5], about: [0, 0]}, [0, -3.5],
                  {to: [0, 3.5], about: [0, 0], clockwise: true}, [8, 3.5]]
        fill: light
    - arc: {radius: 4, from: 90 deg, to: 275 deg, stroke: centre}
    - line: {through: [[0, 4], [8.5, 4]], stroke: centre}
    - radius: {value: [4, $R$], angle: 150 deg}
    - text: {at: [0.5, -1.5], label: Drum}
    - dimension: {from: [6.5, 3.5], to: [6.5, 4.5], label: "Ø{d}", side: "on"}
steps:
  y:
    say: The neutral axis passes through the centre of the section, so the furthest fibre is on the surface
    is: d / 2
    unit: mm
  epsilon: {say: Hooke's law gives the strain at which that fibre reaches the allowable stress, is: sigma_allow / E}
  R:
    say: The strain rises as the bend tightens, so the least radius brings it just to this limit
    from: epsilon = y / R
    is: y / epsilon
    unit: m
    us: in
solution_figures:
  size: [90, 90]
  section:
    {shape: round, diameter: d, axes: neutral,
     stress: {is: sigma_allow * 2 * y / d, title: "Bending stress\n(tension positive)"}}
ask:
  R: {prompt: the least radius $R$ to which the wire's centre line may be bent, marks: 2}
slips:
  full-diameter: {instead: {y: d}, hint: "The outermost fibre is one radius from the neutral axis, not one diameter."}
  mixed-units:
    instead: {E: E / 1000}
    hint: Young's modulus and the stress must be in the same unit before one is divided by the other.
examples:
  - given: {d: 2 mm, sigma_allow: 80 N/mm^2, E: 100 GPa}
    expect: {R: 1.25 m}
