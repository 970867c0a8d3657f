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
statement: >
  A plate is {b} wide and {h} high. A straight cut takes {c_x} off its top edge and {c_y} off its right edge. A hole of diameter {d}
  has its centre {x_h} from the left edge and {y_h} above the base.
figure:
  alt: A plate {b} by {h} with its top right corner cut off and a hole of {d}.
  draw:
    - section:
        pieces:
          - polygon: [[0, 0], [b, 0], [b, h - c_y], [b - c_x, h], [0, h]]
          - {circle: [x_h, y_h], radius: d / 2, cut: true}
    - diameter: {at: [x_h, y_h], value: d}
    - dimension: {from: [0, 0], to: [x_h, y_h], label: "{x_h}", side: below, when: x_h > 0}
    - dimension: {from: [0, 0], to: [b, 0], label: "{b}", side: below, when: b > 0}
    - dimension: {from: [0, 0], to: [x_h, y_h], label: "{y_h}", side: left, when: y_h > 0}
    - dimension: {from: [0, 0], to: [0, h], label: "{h}", side: left, when: h > 0}
    - dimension: {from: [b - c_x, h], to: [b, h - c_y], label: "{c_x}", side: above, when: c_x > 0}
    - dimension: {from: [b - c_x, h], to: [b, h - c_y], label: "{c_y}", side: right, when: c_y > 0}
steps:
  A_1: {is: b * h, unit: mm^2, quiet: true}
  x_1: {is: b / 2, unit: mm, quiet: true}
  y_1: {is: h / 2, unit: mm, quiet: true}
  A_2: {is: -c_x * c_y / 2, unit: mm^2, quiet: true}
  x_2: {is: b - c_x / 3, unit: mm, quiet: true}
  y_2: {is: h - c_y / 3, unit: mm, quiet: true}
  A_3: {is: -pi * d**2 / 4, unit: mm^2, quiet: true}
  x_3: {is: x_h, unit: mm, quiet: true}
  y_3: {is: y_h, unit: mm, quiet: true}
  pieces:
    say: Split the shape into simple pieces and locate the centroid of each. A cut-out has a negative area
    table:
      head: [Piece, $A$, $x$, $y$]
      rows:
        - ["{if A_1 != 0}1: rectangle{end}", "{A_1}", "{x_1}", "{y_1}"]
        - ["{if A_2 != 0}2: corner{end}", "{A_2}", "{x_2}", "{y_2}"]
        - ["{if A_3 != 0}3: hole{end}", "{A_3}", "{x_3}", "{y_3}"]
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
  from-the-point: {instead: {x_2: b - 2 * c_x / 3, y_2: h - 2 * c_y / 3}, hint: A triangle's centroid is nearer its right angle.}
  diameter-as-radius: {instead: {A_3: 4 * A_3}, hint: Check whether you put the radius or the diameter into $\pi r^2$.}
examples:
  - given: {b: 150 mm, h: 120 mm, c_x: 70 mm, c_y: 60 mm, d: 25 mm, x_h: 37.5 mm, y_h: 32.5 mm}
    expect: {x_bar: 69.153 mm, y_bar: 55.425 mm}
