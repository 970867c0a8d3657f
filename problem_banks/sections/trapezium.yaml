id: sections.trapezium
title: Centroid of a trapezium, with or without an arch cut out
level: 2
minutes: 14
draw:
  a: {range: [30, 90], step: 10, unit: mm, absent: 0.2}
  b: {range: [60, 120], step: 10, unit: mm}
  c: {range: [30, 90], step: 10, unit: mm, absent: 0.2}
  h: {range: [60, 120], step: 10, unit: mm}
  r: {range: [0.3 * b, 0.45 * b], step: 5, unit: mm, absent: 0.3}
require: a != c and r < 0.7 * h
statement: >
  A lamina {h} high stands on a level base. From left to right it is
  {list}{if a > 0}a rising triangle of base {a}{end}{and}a rectangle {b} wide{and}{if c > 0}a falling triangle of base {c}{end}{end}.
  {if r > 0}A semicircle of radius {r} is cut from the base, under the middle of the rectangle.{end}
figure:
  alt: A trapezium {h} high, with a top edge of {b}.
  draw:
    - section:
        pieces:
          - polygon: [[0, 0], [a + b + c, 0], [a + b, h], [a, h]]
          - {circle: [a + b / 2, 0], radius: r, from: 0, to: 180 deg, cut: true, when: r > 0}
    - {radius: {at: [a + b / 2, 0], value: r}, when: r > 0}
    - dimension: {from: [0, 0], to: [a, h], label: "{a}", side: above, when: a > 0}
    - dimension: {from: [a, h], to: [a + b, h], label: "{b}", side: above, when: b > 0}
    - dimension: {from: [a + b, h], to: [a + b + c, 0], label: "{c}", side: above, when: c > 0}
    - dimension: {from: [0, 0], to: [a, h], label: "{h}", side: left, when: h > 0}
steps:
  A_1: {is: a * h / 2, unit: mm^2, quiet: true}
  x_1: {is: 2 * a / 3, unit: mm, quiet: true}
  y_1: {is: h / 3, unit: mm, quiet: true}
  A_2: {is: b * h, unit: mm^2, quiet: true}
  x_2: {is: a + b / 2, unit: mm, quiet: true}
  y_2: {is: h / 2, unit: mm, quiet: true}
  A_3: {is: c * h / 2, unit: mm^2, quiet: true}
  x_3: {is: a + b + c / 3, unit: mm, quiet: true}
  y_3: {is: h / 3, unit: mm, quiet: true}
  A_4: {is: -pi * r**2 / 2, unit: mm^2, quiet: true}
  x_4: {is: a + b / 2, unit: mm, quiet: true}
  y_4: {is: 4 * r / (3 * pi), unit: mm, quiet: true}
  pieces:
    say: Split the shape into simple pieces and locate the centroid of each. A cut-out has a negative area
    table:
      head: [Piece, $A$, $x$, $y$]
      rows:
        - ["{if A_1 != 0}1: left triangle{end}", "{A_1}", "{x_1}", "{y_1}"]
        - ["{if A_2 != 0}2: rectangle{end}", "{A_2}", "{x_2}", "{y_2}"]
        - ["{if A_3 != 0}3: right triangle{end}", "{A_3}", "{x_3}", "{y_3}"]
        - ["{if A_4 != 0}4: cut-out{end}", "{A_4}", "{x_4}", "{y_4}"]
  A: {say: The whole area, is: A_1 + A_2 + A_3 + A_4, unit: mm^2}
  x_bar:
    say: Take moments of area about the left edge
    is: (A_1 * x_1 + A_2 * x_2 + A_3 * x_3 + A_4 * x_4) / A
    unit: mm
  y_bar:
    say: Take moments of area about the base
    is: (A_1 * y_1 + A_2 * y_2 + A_3 * y_3 + A_4 * y_4) / A
    unit: mm
ask:
  x_bar: {prompt: the distance of the centroid from the leftmost point or edge, marks: 3}
  y_bar: {prompt: the height of the centroid above the bottom edge, marks: 2}
slips:
  from-the-point: {when: abs(a - c) > 0.4 * b, instead: {x_1: a / 3, x_3: a + b + 2 * c / 3}, hint: A triangle's centroid is nearer its tall end.}
  cut-out-added: {when: r > 0, instead: {A_4: -A_4}, hint: A cut-out has a negative area.}
  half-height: {instead: {y_1: h / 2, y_3: h / 2}, hint: A triangle's centroid is at a third of its height.}
examples:
  - given: {a: 10 mm, b: 20 mm, c: 10 mm, h: 10 mm, r: 0 mm}
    expect: {x_bar: 20 mm, y_bar: 4.4444 mm}
  - given: {a: 100 mm, b: 120 mm, c: 0 mm, h: 100 mm, r: 40 mm}
    expect: {x_bar: 127.79 mm, y_bar: 49.977 mm}
