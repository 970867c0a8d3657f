id: sections.gable-plate
title: Centroid of a gabled plate with a side notch
level: 2
minutes: 12
draw:
  b: {range: [80, 180], step: 5, unit: mm}
  h: {range: [0.8 * b, 1.4 * b], step: 10, unit: mm}
  h_t: {range: [0.4 * b, 0.9 * b], step: 10, unit: mm}
  r: {range: [0.25 * b, 0.38 * b], step: 5, unit: mm, absent: 0.15}
statement: >
  A lamina is a rectangle, {b} wide and {h} high, with an isosceles triangle {h_t} high on the whole of its top edge.
  {if r > 0}A semicircle of radius {r} is cut from the middle of the rectangle's right side.{end}
figure:
  alt: A rectangle {b} by {h} under a triangle {h_t} high.
  draw:
    - section:
        pieces:
          - polygon: [[0, 0], [b, 0], [b, h], [b / 2, h + h_t], [0, h]]
          - {circle: [b, h / 2], radius: r, from: 90 deg, to: 270 deg, cut: true, when: r > 0}
    - {radius: {at: [b, h / 2], value: r, angle: 135 deg}, when: r > 0}
    - dimension: {from: [0, 0], to: [b, 0], label: "{b}", side: below, when: b > 0}
    - dimension: {from: [0, 0], to: [0, h], label: "{h}", side: left, when: h > 0}
    - dimension: {from: [0, h], to: [b / 2, h + h_t], label: "{h_t}", side: left, when: h_t > 0}
steps:
  A_1: {is: b * h, unit: mm^2, quiet: true}
  x_1: {is: b / 2, unit: mm, quiet: true}
  y_1: {is: h / 2, unit: mm, quiet: true}
  A_2: {is: b * h_t / 2, unit: mm^2, quiet: true}
  x_2: {is: b / 2, unit: mm, quiet: true}
  y_2: {is: h + h_t / 3, unit: mm, quiet: true}
  A_3: {is: -pi * r**2 / 2, unit: mm^2, quiet: true}
  x_3: {is: b - 4 * r / (3 * pi), unit: mm, quiet: true}
  y_3: {is: h / 2, unit: mm, quiet: true}
  pieces:
    say: Split the shape into simple pieces and locate the centroid of each. A cut-out has a negative area
    table:
      head: [Piece, $A$, $x$, $y$]
      rows:
        - ["{if A_1 != 0}1: rectangle{end}", "{A_1}", "{x_1}", "{y_1}"]
        - ["{if A_2 != 0}2: triangle{end}", "{A_2}", "{x_2}", "{y_2}"]
        - ["{if A_3 != 0}3: notch{end}", "{A_3}", "{x_3}", "{y_3}"]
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
  from-the-apex: {instead: {y_2: h + 2 * h_t / 3}, hint: A triangle's centroid is nearer its base.}
  notch-added: {when: r > 0, instead: {A_3: -A_3}, hint: A cut-out has a negative area.}
  wrong-side: {when: r > 0, instead: {x_3: b - x_3}, hint: Measure every centroid from the same edge.}
examples:
  - given: {b: 40 mm, h: 50 mm, h_t: 30 mm, r: 0 mm}
    expect: {x_bar: 20 mm, y_bar: 33.077 mm}
  - given: {b: 90 mm, h: 80 mm, h_t: 40 mm, r: 20 mm}
    expect: {x_bar: 42.26 mm, y_bar: 51.467 mm}
