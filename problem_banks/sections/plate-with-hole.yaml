id: sections.plate-with-hole
title: Centroid of a plate with a hole and a corner cut off
level: 2
minutes: 12
draw:
  b: {range: [120, 200], step: 10, unit: mm}
  h: {range: [100, 140], step: 10, unit: mm}
  c_x: {range: [0.35 * b, 0.5 * b], step: 5, unit: mm}
  c_y: {range: [0.35 * h, 0.6 * h], step: 5, unit: mm}
  d: {range: [30, 45], step: 5, unit: mm}
  x_h: {range: [0.8 * d, 0.35 * b], step: 5, unit: mm}
  y_h: {range: [0.8 * d, 0.45 * h], step: 5, unit: mm}
valid: # The cut and the hole lie inside the rectangle, and do not meet.
  - c_x <= b and c_y <= h
  - d / 2 <= x_h <= b - d / 2 and d / 2 <= y_h <= h - d / 2
  - c_y * (b - x_h) + c_x * (h - y_h) - c_x * c_y >= d / 2 * sqrt(c_x**2 + c_y**2)
statement: >
  A uniform rectangular plate is {b=} wide and {h=} high. A straight cut removes its top right corner, taking {c_x=} off
  the top edge and {c_y=} off the right edge. A hole of diameter {d=} is drilled with its centre {x_h=} from the left
  edge and {y_h=} above the base.
figure:
  alt: >-
    A plate {b} by {h} with its top right corner cut off and a hole of diameter {d}. The axes start at the bottom left
    corner.
  draw:
    - section:
        pieces:
          - polygon: [[0, 0], [b, 0], [b, h - c_y], [b - c_x, h], [0, h]]
          - {circle: [x_h, y_h], radius: d / 2, cut: true}
    - axes: {to: [b, h, 18, 0]}
    - diameter: {at: [x_h, y_h], value: d}
    - dimension: {from: [0, 0], to: [x_h, y_h], label: "{x_h}", side: below}
    - dimension: {from: [0, 0], to: [b, 0], label: "{b}", side: below}
    - dimension: {from: [0, 0], to: [x_h, y_h], label: "{y_h}", side: left}
    - dimension: {from: [0, 0], to: [0, h], label: "{h}", side: left}
    - dimension: {from: [b - c_x, h], to: [b, h - c_y], label: "{c_x}", side: above}
    - dimension: {from: [b - c_x, h], to: [b, h - c_y], label: "{c_y}", side: right}
steps:
  A_1: {is: b * h, unit: mm^2, quiet: true}
  x_1: {is: b / 2, unit: mm, quiet: true}
  y_1: {is: h / 2, unit: mm, quiet: true}
  A_2: {is: -c_x * c_y / 2, unit: mm^2, quiet: true}
  A_3: {is: -pi * d**2 / 4, unit: mm^2, quiet: true}
  x_3: {is: x_h, unit: mm, quiet: true}
  y_3: {is: y_h, unit: mm, quiet: true}
  x_2:
    say: The corner removed is a right-angled triangle, whose centroid is a third of its width in from the right edge
    is: b - c_x / 3
    unit: mm
  y_2: {say: That centroid is also a third of its height down from the top edge, is: h - c_y / 3, unit: mm}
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
        - ["2: corner", "{A_2}", "{x_2}", "{y_2}", "{A_2 * x_2}", "{A_2 * y_2}"]
        - ["3: hole", "{A_3}", "{x_3}", "{y_3}", "{A_3 * x_3}", "{A_3 * y_3}"]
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
          - polygon: [[0, 0], [b, 0], [b, h - c_y], [b - c_x, h], [0, h]]
          - {circle: [x_h, y_h], radius: d / 2, cut: true}
    - axes: {to: [b, h]}
    - line: {through: [[b - c_x, h], [b, h], [b, h - c_y]], stroke: dashed}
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
  from-the-point:
    instead: {x_2: b - 2 * c_x / 3, y_2: h - 2 * c_y / 3}
    hint: A right-angled triangle's centroid is a third of each side from its right angle, not two thirds.
  diameter-as-radius: {instead: {A_3: 4 * A_3}, hint: 'The hole''s diameter is given, so its area is $\pi d^2/4$.'}
examples:
  - given: {b: 150 mm, h: 120 mm, c_x: 70 mm, c_y: 60 mm, d: 25 mm, x_h: 37.5 mm, y_h: 32.5 mm}
    expect: {x_bar: 69.153 mm, y_bar: 55.425 mm}
