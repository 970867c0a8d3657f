id: sections.gable-plate
title: Centroid of a gabled plate with a side notch
level: 2
minutes: 12
us_edition: true
draw:
  b: {range: [80, 200], step: 10, unit: mm}
  h: {range: [0.8 * b, 1.4 * b], step: 10, unit: mm}
  h_t: {range: [0.4 * b, 0.9 * b], step: 5, unit: mm}
  r: {range: [0.22 * b, 0.38 * b], step: 5, unit: mm}
valid: [2 * r <= h, r <= b]
statement: >
  A uniform lamina is a rectangle, {b=} wide and {h=} high, with an isosceles triangle {h_t=} high standing on the whole
  of its top edge. {if r > 0}A semicircle of radius {r=} is cut out of it, centred on the middle of the rectangle's
  right side.{end}
figure:
  alt: >-
    A rectangle {b} by {h} under a triangle {h_t} high{if r > 0}, with a notch of radius {r} on the right{end}. The axes
    start at the bottom left corner.
  draw:
    - section:
        pieces:
          - polygon: [[0, 0], [b, 0], [b, h], [b / 2, h + h_t], [0, h]]
          - {circle: [b, h / 2], radius: r, from: 90 deg, to: 270 deg, cut: true, when: r > 0}
    - axes: {to: [b, h + h_t, 18, 0]}
    - radius: {at: [b, h / 2], value: r, angle: 135 deg}
    - dimension: {from: [0, 0], to: [b, 0], label: "{b}", side: below}
    - dimension: {through: [[0, 0], [0, h], [b / 2, h + h_t]], labels: ["{h}", "{h_t}"], side: left}
    - {dimension: {from: [b, 0], to: [b, h / 2], label: "{h / 2}", side: right}, when: r > 0}
steps:
  A_1: {is: b * h, unit: mm^2, quiet: true}
  x_1: {is: b / 2, unit: mm, quiet: true}
  y_1: {is: h / 2, unit: mm, quiet: true}
  A_2: {is: b * h_t / 2, unit: mm^2, quiet: true}
  x_2: {is: b / 2, unit: mm, quiet: true}
  A_3: {is: -pi * r**2 / 2, unit: mm^2, quiet: true}
  y_3: {is: h / 2, unit: mm, quiet: true}
  y_2: {say: The triangle's centroid is a third of its height above the top of the rectangle, is: h + h_t / 3, unit: mm}
  x_3:
    when: r > 0
    say: The notch is a semicircle, whose centroid lies $4r/(3\pi)$ in from its diameter on the right side
    is: b - 4 * r / (3 * pi)
    unit: mm
  A: {is: A_1 + A_2 + A_3, unit: mm^2, symbol: \Sigma A, quiet: true}
  Ax: {is: A_1 * x_1 + A_2 * x_2 + A_3 * x_3, unit: mm^3, symbol: \Sigma Ax, quiet: true}
  Ay: {is: A_1 * y_1 + A_2 * y_2 + A_3 * y_3, unit: mm^3, symbol: \Sigma Ay, quiet: true}
  pieces:
    say: >-
      List each piece's area, its centroid measured from the bottom left corner, and their products{if r > 0}, and count
      a cut-out as negative area{end}
    table:
      head: [Piece, $A$, $x$, $y$, $Ax$, $Ay$]
      rows:
        - ["1: rectangle", "{A_1}", "{x_1}", "{y_1}", "{A_1 * x_1}", "{A_1 * y_1}"]
        - ["2: triangle", "{A_2}", "{x_2}", "{y_2}", "{A_2 * x_2}", "{A_2 * y_2}"]
        - ["{if r > 0}3: notch{end}", "{A_3}", "{x_3}", "{y_3}", "{A_3 * x_3}", "{A_3 * y_3}"]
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
          - polygon: [[0, 0], [b, 0], [b, h], [b / 2, h + h_t], [0, h]]
          - {circle: [b, h / 2], radius: r, from: 90 deg, to: 270 deg, cut: true, when: r > 0}
    - axes: {to: [b, h + h_t]}
    - line: {through: [[0, h], [b, h]], stroke: dashed}
    - point: {at: [x_1, y_1], label: "1", mark: cross}
    - point: {at: [x_2, y_2], label: "2", mark: cross}
    - {point: {at: [x_3, y_3], label: "3", mark: cross}, when: r > 0}
    - dimension: {to: [x_bar, y_bar], label: "{x_bar=}", side: below}
    - dimension: {to: [x_bar, y_bar], label: "{y_bar=}", side: left}
ask:
  x_bar: {prompt: the distance $\bar x$ of the centroid from the left side, marks: 3}
  y_bar: {prompt: the height $\bar y$ of the centroid above the base, marks: 2}
slips:
  from-the-apex:
    instead: {y_2: h + 2 * h_t / 3}
    hint: A triangle's centroid is a third of its height above its base, not two thirds.
  notch-added:
    when: r > 0
    instead: {A_3: -A_3}
    hint: A cut-out removes material, so its area and its moments are negative.
  wrong-side:
    when: r > 0
    instead: {x_3: b - x_3}
    hint: $4r/(3\pi)$ is measured from the notch's diameter, on the right. Every $x$ must be from the left side.
examples:
  - given: {b: 40 mm, h: 50 mm, h_t: 30 mm, r: 0 mm}
    expect: {x_bar: 20 mm, y_bar: 33.077 mm}
  - given: {b: 90 mm, h: 80 mm, h_t: 40 mm, r: 20 mm}
    expect: {x_bar: 42.26 mm, y_bar: 51.467 mm}
