id: columns.offset-bore-no-tension
title: No-tension limits of a round column with an offset bore
level: 3
minutes: 16
us_edition: true
draw:
  D: {range: [120, 400], step: 10, unit: mm}
  d: {range: [0.5 * D, 0.68 * D], step: 5, unit: mm}
  c: {range: [0.18 * (D - d), 0.34 * (D - d)], step: 1, unit: mm}
valid: d + 2 * c < D
statement: >
  A short cast iron column has an outside diameter of {D=} and an inside diameter of {d=}. The centre of the bore is
  {c=} from the centre of the outside, so the wall is thick on one side and thin on the other. Through a rigid cap, a
  compressive load acts parallel to the axis, somewhere on the line through both centres. No part of the section may be
  in tension.
figure:
  alt: A circle of diameter {D} with a hole of diameter {d}, offset by {c} to the right, which is the thin side.
  draw:
    - section: {pieces: [{circle: [0, 0], radius: D / 2}, {circle: [c, 0], radius: d / 2, cut: true}]}
    - point: {at: [0, 0], mark: cross}
    - point: {at: [c, 0], mark: cross}
    - text: {at: [-D / 2, 0], label: "Thick\nside", side: left}
    - text: {at: [D / 2, 0], label: "Thin\nside", side: right}
    - dimension: {from: [0, 0], to: [c, 0], label: "{c}", side: above}
    - dimension: {from: [c - d / 2, 0], to: [c + d / 2, 0], label: "Ø{d}"}
    - dimension: {from: [-D / 2, 0], to: [D / 2, 0], label: "Ø{D}"}
steps:
  A_1:
    say: Treat the section as a full circle less a hole, and start with the full circle
    is: pi * D**2 / 4
    unit: mm^2
  A_2: {say: The hole's area is to be taken away, is: pi * d**2 / 4, unit: mm^2}
  A: {say: What is left carries the load, is: pi * (D**2 - d**2) / 4, unit: mm^2}
  x_bar:
    say: Only the hole has a moment of area about the outer centre, and it shifts the centroid towards the thick edge
    from: A * (D / 2 - x_bar) = A_2 * c
    is: D / 2 - A_2 * c / A
    unit: mm
  s:
    say: The centroid lies this far from the outer centre, and $c$ further from the centre of the hole
    is: D / 2 - x_bar
    unit: mm
  I_1:
    say: Move the full circle's second moment to the centroid by the parallel-axis theorem
    is: pi * D**4 / 64 + A_1 * s**2
    unit: mm^4
  I_2: {say: Move that of the hole to the same axis, is: pi * d**4 / 64 + A_2 * (c + s)**2, unit: mm^4}
  I: {say: Second moments about one axis may be subtracted, is: I_1 - I_2, unit: mm^4}
  e_thick:
    say: A load towards the thick side stretches the thin edge, where bending may just cancel the direct stress
    show: '\frac{Pe_{\text{thick}}(D - \bar{x})}{I} = \frac{P}{A}'
    is: I / (A * (D - x_bar))
    unit: mm
  e_thin:
    say: "A load towards the thin side stretches the thick edge, which is $\\bar{x}$ from the centroid"
    is: I / (A * x_bar)
    also: e_thick * (D - x_bar) / x_bar
    unit: mm
solution_figures:
  - alt: The load may lie from {e_thick} on the thick side of the centroid G to {e_thin} on the thin side.
    caption: The load must stay on the heavy line
    draw:
      - section: {pieces: [{circle: [0, 0], radius: D / 2}, {circle: [c, 0], radius: d / 2, cut: true}]}
      - line: {through: [[-s - e_thick, 0], [-s + e_thin, 0]], stroke: thick}
      - point: {at: [-s, 0], label: G, mark: ring}
      - note: {at: [-s - e_thick, 0], label: "{e_thick}\nfrom G", side: below-left}
      - note: {at: [-s + e_thin, 0], label: "{e_thin}\nfrom G", side: below-right}
      - dimension: {from: [-D / 2, 0], to: [-s, 0], label: "{x_bar}", side: above}
ask:
  x_bar: {prompt: the distance of the centroid from the outer edge on the thick side, marks: 2}
  I: {prompt: the second moment of area about the centroidal axis at right angles to the line of centres, marks: 2}
  e_thick: {prompt: how far the load may move from the centroid towards the thick side, marks: 1.5, magnitude: true}
  e_thin: {prompt: how far the load may move from the centroid towards the thin side, marks: 1.5, magnitude: true}
slips:
  one-limit:
    instead: {e_thin: e_thick}
    hint: Each limit is set by the edge away from the load, and the edges are not equally far from the centroid.
  nearer-edge:
    instead: {e_thick: I / (A * x_bar), e_thin: right.e_thin}
    hint: Tension starts at the edge away from the load, so use the distance to that edge.
  no-transfer:
    instead: {I: pi * (D**4 - d**4) / 64}
    hint: Neither circle is centred on the centroid, so each needs a parallel-axis term.
examples:
  - given: {D: 96 mm, d: 48 mm, c: 6 mm}
    expect: {x_bar: 46 mm, I: 3.8218e6 mm^4, e_thick: 14.08 mm, e_thin: 15.304 mm}
