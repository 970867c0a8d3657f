id: columns.offset-bore-no-tension
title: No-tension limits of a round column with an offset bore
level: 3
minutes: 16
draw:
  D: {range: [90, 240], step: 6, unit: mm}
  d: {range: [0.5 * D, 0.68 * D], step: 4, unit: mm}
  c: {range: [0.18 * (D - d), 0.34 * (D - d)], step: 1, unit: mm}
valid: d + 2 * c < D
statement: >
  A short round column of diameter {D} has a bore of {d} whose centre is {c} from that of the outside. A compressive load acts
  parallel to the axis, on the line through both centres. No part of the section may be in tension.
figure:
  alt: A circle of diameter {D} with a hole of diameter {d}, offset by {c} to the right.
  draw:
    - section: {pieces: [{circle: [0, 0], radius: D / 2}, {circle: [c, 0], radius: d / 2, cut: true}]}
    - point: {at: [0, 0], mark: cross}
    - point: {at: [c, 0]}
    - dimension: {from: [0, 0], to: [c, 0], label: "{c}", side: above}
    - dimension: {from: [c - d / 2, 0], to: [c + d / 2, 0], label: "Ø{d}"}
    - dimension: {from: [-D / 2, 0], to: [D / 2, 0], label: "Ø{D}"}
steps:
  A: {say: Area of the section, is: pi * (D**2 - d**2) / 4, unit: mm^2}
  x_bar: {say: Take moments of area about the edge on the thick side, is: D / 2 - c * d**2 / (D**2 - d**2), unit: mm}
  s: {say: The distance of the centroid from the outer centre, is: D / 2 - x_bar, unit: mm}
  I:
    say: Use the parallel-axis theorem for the full circle and for the hole
    is: pi * (D**4 - d**4) / 64 + pi * D**2 * s**2 / 4 - pi * d**2 * (c + s)**2 / 4
    unit: mm^4
  e_thick: {say: A load towards the thick side first puts the thin edge in tension, is: I / (A * (D - x_bar)), unit: mm}
  e_thin: {say: A load towards the thin side first puts the thick edge in tension, is: I / (A * x_bar), unit: mm}
ask:
  x_bar: {prompt: the distance of the centroid from the outer edge on the thick side, marks: 2}
  I: {prompt: the second moment of area about the centroidal axis square to the line of centres, marks: 2}
  e_thick: {prompt: how far the load may move from the centroid towards the thick side, marks: 1.5, magnitude: true}
  e_thin: {prompt: how far the load may move from the centroid towards the thin side, marks: 1.5, magnitude: true}
slips:
  one-limit: {instead: {e_thin: e_thick}, hint: The centroid is nearer one edge so the limits differ.}
  nearer-edge: {instead: {e_thick: right.e_thin, e_thin: right.e_thick}, hint: Tension starts at the edge away from the load.}
  no-transfer: {instead: {I: pi * (D**4 - d**4) / 64}, hint: Neither circle is centred on the centroid.}
examples:
  - given: {D: 96 mm, d: 48 mm, c: 6 mm}
    expect: {x_bar: 46 mm, I: 3.8218e6 mm^4, e_thick: 14.08 mm, e_thin: 15.304 mm}
