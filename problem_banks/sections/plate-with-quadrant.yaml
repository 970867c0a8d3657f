id: sections.plate-with-quadrant
title: Centroid of a plate less a quarter circle and a triangle
level: 2
minutes: 12
draw:
  b: {range: [120, 220], step: 10, unit: mm}
  h: {range: [80, 140], step: 10, unit: mm}
  r: {range: [0.4 * h, 0.7 * h], step: 5, unit: mm}
  c: {range: [0.25 * b, 0.5 * b], step: 5, unit: mm}
require: r + c <= b
statement: >
  A plate is {b} wide and {h} high. A quarter circle of radius {r} is cut from its top left corner. So is the triangle below a line
  from the top right corner to a point on the base, {c} from the bottom right corner.
figure:
  alt: A plate {b} by {h}, less a quarter circle of radius {r} and a triangle of base {c}.
  draw:
    - section:
        pieces:
          - polygon: [[0, 0], [b - c, 0], [b, h], [0, h]]
          - {circle: [0, h], radius: r, from: 270 deg, to: 360 deg, cut: true}
    - radius: {at: [0, h], value: r, angle: -45 deg}
    - dimension: {from: [b - c, 0], to: [b, h], label: "{c}", side: below, when: c > 0}
    - dimension: {from: [0, 0], to: [b, h], label: "{b}", side: below, when: b > 0}
    - dimension: {from: [b - c, 0], to: [b, h], label: "{h}", side: right, when: h > 0}
steps:
  A_1: {is: b * h, unit: mm^2, quiet: true}
  x_1: {is: b / 2, unit: mm, quiet: true}
  y_1: {is: h / 2, unit: mm, quiet: true}
  A_2: {is: -pi * r**2 / 4, unit: mm^2, quiet: true}
  x_2: {is: 4 * r / (3 * pi), unit: mm, quiet: true}
  y_2: {is: h - 4 * r / (3 * pi), unit: mm, quiet: true}
  A_3: {is: -c * h / 2, unit: mm^2, quiet: true}
  x_3: {is: b - c / 3, unit: mm, quiet: true}
  y_3: {is: h / 3, unit: mm, quiet: true}
  pieces:
    say: Split the shape into simple pieces and locate the centroid of each. A cut-out has a negative area
    table:
      head: [Piece, $A$, $x$, $y$]
      rows:
        - ["{if A_1 != 0}1: rectangle{end}", "{A_1}", "{x_1}", "{y_1}"]
        - ["{if A_2 != 0}2: quarter circle{end}", "{A_2}", "{x_2}", "{y_2}"]
        - ["{if A_3 != 0}3: triangle{end}", "{A_3}", "{x_3}", "{y_3}"]
  A: {say: The whole area, is: A_1 + A_2 + A_3, unit: mm^2}
  x_bar:
    say: Take moments of area about the left edge
    is: (A_1 * x_1 + A_2 * x_2 + A_3 * x_3) / A
    unit: mm
  y_bar:
    say: Take moments of area about the base
    is: (A_1 * y_1 + A_2 * y_2 + A_3 * y_3) / A
    unit: mm
ask:
  x_bar: {prompt: the distance of the centroid from the leftmost point or edge, marks: 3}
  y_bar: {prompt: the height of the centroid above the bottom edge, marks: 2}
slips:
  cut-outs-added: {instead: {A_2: -A_2, A_3: -A_3}, hint: A cut-out has a negative area.}
  wrong-edge: {instead: {y_2: h - y_2}, hint: Measure every height from the base.}
  from-the-point: {instead: {x_3: b - 2 * c / 3}, hint: A triangle's centroid is nearer its tall side.}
examples:
  - given: {b: 90 mm, h: 60 mm, r: 30 mm, c: 45 mm}
    expect: {x_bar: 39.708 mm, y_bar: 30.387 mm}
