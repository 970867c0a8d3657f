id: sections.plate-with-quadrant
title: Centroid of a plate less a quarter circle and a triangle
level: 2
minutes: 12
draw:
  b: {range: [120, 220], step: 10, unit: mm}
  h: {range: [80, 140], step: 10, unit: mm}
  r: {range: [0.4 * h, 0.7 * h], step: 5, unit: mm}
  c: {range: [0.25 * b, 0.5 * b], step: 5, unit: mm}
valid: # The two cuts lie inside the rectangle, and do not meet.
  - r <= h and c <= b
  - r * sqrt(c**2 + h**2) <= b * h
require: r + c <= b
statement: >
  A uniform rectangular plate is {b=} wide and {h=} high. A quarter circle of radius {r=}, centred on the top left
  corner, is removed. So is the triangle below a straight cut from the top right corner to a point on the base, {c=}
  from the bottom right corner.
figure:
  alt: >-
    A plate {b} by {h}, less a quarter circle of radius {r} and a triangle of base {c}. The axes start at the bottom
    left corner.
  draw:
    - section:
        pieces:
          - polygon: [[0, 0], [b - c, 0], [b, h], [0, h]]
          - {circle: [0, h], radius: r, from: 270 deg, to: 360 deg, cut: true}
    - axes: {to: [b, h, 18, 0]}
    - radius: {at: [0, h], value: r, angle: -45 deg}
    - dimension: {from: [b - c, 0], to: [b, h], label: "{c}", side: below}
    - dimension: {from: [0, 0], to: [b, h], label: "{b}", side: below}
    - dimension: {from: [b, 0], to: [b, h], label: "{h}", side: right}
steps:
  A_1: {is: b * h, unit: mm^2, quiet: true}
  x_1: {is: b / 2, unit: mm, quiet: true}
  y_1: {is: h / 2, unit: mm, quiet: true}
  A_2: {is: -pi * r**2 / 4, unit: mm^2, quiet: true}
  A_3: {is: -c * h / 2, unit: mm^2, quiet: true}
  y_3: {is: h / 3, unit: mm, quiet: true}
  x_2:
    say: A quarter circle's centroid lies $4r/(3\pi)$ from each straight side, and one of these is the left edge
    is: 4 * r / (3 * pi)
    unit: mm
  y_2:
    say: The other is the top edge, so subtract to find the height above the base
    is: h - 4 * r / (3 * pi)
    unit: mm
  x_3:
    say: The triangle's centroid is at a third of its height, and a third of its base in from the right edge
    is: b - c / 3
    unit: mm
  A: {is: A_1 + A_2 + A_3, unit: mm^2, symbol: \Sigma A, quiet: true}
  Ax: {is: A_1 * x_1 + A_2 * x_2 + A_3 * x_3, unit: mm^3, symbol: \Sigma Ax, quiet: true}
  Ay: {is: A_1 * y_1 + A_2 * y_2 + A_3 * y_3, unit: mm^3, symbol: \Sigma Ay, quiet: true}
  pieces:
    say: >-
      List each piece's area, its centroid measured from the bottom left corner, and their products, and count the
      cut-outs as negative areas
    table:
      head: [Piece, $A$, $x$, $y$, $Ax$, $Ay$]
      rows:
        - ["1: rectangle", "{A_1}", "{x_1}", "{y_1}", "{A_1 * x_1}", "{A_1 * y_1}"]
        - ["2: quadrant", "{A_2}", "{x_2}", "{y_2}", "{A_2 * x_2}", "{A_2 * y_2}"]
        - ["3: triangle", "{A_3}", "{x_3}", "{y_3}", "{A_3 * x_3}", "{A_3 * y_3}"]
        - [Sum, "{A}", "", "", "{Ax}", "{Ay}"]
  x_bar:
    say: The whole area, placed at the centroid, has the same moment about the $y$ axis as its pieces
    is: Ax / A
    unit: mm
  y_bar: {say: Take moments of area about the $x$ axis in the same way, is: Ay / A, unit: mm}
solution_figures:
  alt: The centroids of the cut-outs, and that of the whole, G, at {x_bar=} and {y_bar=}.
  draw:
    - section:
        centroid: G
        pieces:
          - polygon: [[0, 0], [b - c, 0], [b, h], [0, h]]
          - {circle: [0, h], radius: r, from: 270 deg, to: 360 deg, cut: true}
    - axes: {to: [b, h]}
    - line: {through: [[r, h], [0, h]], stroke: dashed}
    - line: {through: [[b, 0], [b, h]], stroke: dashed}
    - point: {at: [x_2, y_2], label: "2", mark: cross}
    - point: {at: [x_3, y_3], label: "3", mark: cross}
    - dimension: {to: [x_bar, y_bar], label: "{x_bar=}", side: below}
    - dimension: {to: [x_bar, y_bar], label: "{y_bar=}", side: left}
ask:
  x_bar: {prompt: the distance $\bar x$ of the centroid from the left edge, marks: 3}
  y_bar: {prompt: the height $\bar y$ of the centroid above the base, marks: 2}
slips:
  cut-outs-added:
    instead: {A_2: -A_2, A_3: -A_3}
    hint: A cut-out removes material, so its area and its moments are negative.
  wrong-edge:
    instead: {y_2: h - y_2}
    hint: The quarter circle's centroid is $4r/(3\pi)$ below the top edge. Every $y$ must be from the base.
  from-the-point:
    instead: {x_3: b - 2 * c / 3}
    hint: A right-angled triangle's centroid is a third of the way along from its upright side, not from its sharp end.
examples:
  - given: {b: 90 mm, h: 60 mm, r: 30 mm, c: 45 mm}
    expect: {x_bar: 39.708 mm, y_bar: 30.387 mm}
