id: sections.round-nose-fin
title: Centroid of a round-nosed plate with a triangular fin
level: 2
minutes: 12
us_edition: true
draw:
  r: {range: [30, 100], step: 5, unit: mm}
  b: {range: [1.3 * r, 2 * r], step: 5, unit: mm}
  c: {range: [0.5 * b, 0.85 * b], step: 5, unit: mm}
  h_t: {range: [0.8 * r, 1.6 * r], step: 5, unit: mm}
valid: c <= b
statement: >
  A uniform lamina is a rectangle, {b=} long and {2 * r} high, with a semicircular nose of radius {r=} added to its left
  end. An isosceles triangle of base {c=} and height {h_t=} stands on the top edge, with its base ending at the
  rectangle's right end.
figure:
  alt: >-
    A round-nosed plate with a triangular fin {h_t} high. The $x$ axis lies along the lower edge and the $y$ axis
    touches the nose.
  draw:
    - section:
        pieces:
          - {circle: [r, r], radius: r, from: 90 deg, to: 270 deg}
          - rect: [[r, 0], [r + b, 2 * r]]
          - polygon: [[r + b - c, 2 * r], [r + b, 2 * r], [r + b - c / 2, 2 * r + h_t]]
    - axes: {to: [r + b, 2 * r + h_t, 18, 0]}
    - radius: {at: [r, r], value: r, angle: 120 deg}
    - dimension: {from: [r, r], to: [r + b, 0], label: "{b}", side: below}
    - dimension: {from: [r + b - c, 2 * r], to: [r + b, 2 * r], label: "{c}", side: above}
    - dimension:
        through: [[r + b, 0], [r + b, 2 * r], [r + b - c / 2, 2 * r + h_t]]
        labels: ["{2 * r}", "{h_t}"]
        side: right
steps:
  A_1: {is: pi * r**2 / 2, unit: mm^2, quiet: true}
  y_1: {is: r, unit: mm, quiet: true}
  A_2: {is: 2 * r * b, unit: mm^2, quiet: true}
  x_2: {is: r + b / 2, unit: mm, quiet: true}
  y_2: {is: r, unit: mm, quiet: true}
  A_3: {is: c * h_t / 2, unit: mm^2, quiet: true}
  x_1:
    say: A semicircle's centroid lies $4r/(3\pi)$ from its diameter, and $x$ is measured from the tip
    is: r - 4 * r / (3 * pi)
    unit: mm
  x_3:
    say: The fin is symmetrical, so its centroid is half its base short of the right end
    is: r + b - c / 2
    unit: mm
  y_3: {say: That centroid is a third of the fin's height above the top of the rectangle, is: 2 * r + h_t / 3, unit: mm}
  A: {is: A_1 + A_2 + A_3, unit: mm^2, symbol: \Sigma A, quiet: true}
  Ax: {is: A_1 * x_1 + A_2 * x_2 + A_3 * x_3, unit: mm^3, symbol: \Sigma Ax, quiet: true}
  Ay: {is: A_1 * y_1 + A_2 * y_2 + A_3 * y_3, unit: mm^3, symbol: \Sigma Ay, quiet: true}
  pieces:
    say: List each piece's area, its centroid measured from the axes shown, and their products
    table:
      head: [Piece, $A$, $x$, $y$, $Ax$, $Ay$]
      rows:
        - ["1: nose", "{A_1}", "{x_1}", "{y_1}", "{A_1 * x_1}", "{A_1 * y_1}"]
        - ["2: rectangle", "{A_2}", "{x_2}", "{y_2}", "{A_2 * x_2}", "{A_2 * y_2}"]
        - ["3: fin", "{A_3}", "{x_3}", "{y_3}", "{A_3 * x_3}", "{A_3 * y_3}"]
        - [Sum, "{A}", "", "", "{Ax}", "{Ay}"]
  x_bar:
    say: The whole area, placed at the centroid, has the same moment about the $y$ axis as its pieces
    is: Ax / A
    unit: mm
  y_bar: {say: Take moments of area about the $x$ axis in the same way, is: Ay / A, unit: mm}
solution_figures:
  alt: The centroids of the numbered pieces, and that of the whole, G, at {x_bar=} and {y_bar=}.
  draw:
    - section:
        centroid: G
        pieces:
          - {circle: [r, r], radius: r, from: 90 deg, to: 270 deg}
          - rect: [[r, 0], [r + b, 2 * r]]
          - polygon: [[r + b - c, 2 * r], [r + b, 2 * r], [r + b - c / 2, 2 * r + h_t]]
    - axes: {to: [r + b, 2 * r + h_t]}
    - line: {through: [[r, 0], [r, 2 * r]], stroke: dashed}
    - line: {through: [[r + b - c, 2 * r], [r + b, 2 * r]], stroke: dashed}
    - point: {at: [x_1, y_1], label: "1", mark: cross, side: below}
    - point: {at: [x_2, y_2], label: "2", mark: cross, side: below-right}
    - point: {at: [x_3, y_3], label: "3", mark: cross}
    - dimension: {to: [x_bar, y_bar], label: "{x_bar=}", side: below}
    - dimension: {to: [x_bar, y_bar], label: "{y_bar=}", side: left}
ask:
  x_bar: {prompt: the distance $\bar x$ of the centroid from the tip of the nose, marks: 3}
  y_bar: {prompt: the height $\bar y$ of the centroid above the lower edge, marks: 2}
slips:
  from-the-tip:
    instead: {x_1: r - x_1}
    hint: $4r/(3\pi)$ is the distance of a semicircle's centroid from its diameter, not from its tip.
  fin-not-raised:
    instead: {y_3: h_t / 3}
    hint: The fin stands on the rectangle, so add the height of the rectangle to that of its centroid.
  nose-left-out:
    instead: {x_2: x_2 - r, x_3: x_3 - r}
    hint: "Measure every $x$ from the tip of the nose: the rectangle starts one radius to the right of it."
  whole-circle: {instead: {A_1: 2 * A_1}, hint: 'The nose is half a circle, so its area is $\pi r^2/2$.'}
examples:
  - given: {r: 2.5 mm, b: 15 mm, c: 5 mm, h_t: 5 mm}
    expect: {x_bar: 9.7786 mm, y_bar: 3.0352 mm}
