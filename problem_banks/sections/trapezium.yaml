id: sections.trapezium
title: Centroid of a trapezoidal plate
level: 2
minutes: 14
us_edition: true
draw:
  a: {range: [20, 120], step: 10, unit: mm, absent: 0.1}
  b: {range: [60, 120], step: 10, unit: mm}
  c: {range: [20, 120], step: 10, unit: mm, absent: 0.1}
  h: {range: [60, 120], step: 10, unit: mm}
  r: {range: [0.3 * b, 0.45 * b], step: 5, unit: mm, absent: 0.3}
valid: # The arch lies inside the outline.
  - r <= h
  - r * sqrt(a**2 + h**2) <= h * (a + b / 2)
  - r * sqrt(c**2 + h**2) <= h * (c + b / 2)
require: r < 0.7 * h
statement: >
  A uniform lamina is a trapezium {h=} high. From left to right along its base it is made of {list}{if a > 0}a
  right-angled triangle of base {a=}{end}{and}a rectangle {b=} wide{and}{if c > 0}a right-angled triangle of base
  {c=}{end}{end}. {if r > 0}A semicircle of radius {r=} is cut out of it, centred on the middle of the base of the
  rectangle.{end}
figure:
  alt: >-
    A trapezium {h} high with a top edge of {b}{if r > 0} and an arch of radius {r} in its base{end}. The axes start at
    the left end of the base.
  draw:
    - section:
        pieces:
          - polygon: [[0, 0], [a + b + c, 0], [a + b, h], [a, h]]
          - {circle: [a + b / 2, 0], radius: r, from: 0, to: 180 deg, cut: true, when: r > 0}
    - axes: {to: [a + b + c, h]}
    - radius: {at: [a + b / 2, 0], value: r, angle: 60 deg}
    - dimension:
        {through: [[0, 0], [a, h], [a + b, h], [a + b + c, 0]], labels: ["{a}", "{b}", "{c}"], side: below}
    - dimension: {from: [0, 0], to: [a, h], label: "{h}", side: left}
steps:
  A_1: {is: b * h, unit: mm^2, quiet: true}
  x_1: {is: a + b / 2, unit: mm, quiet: true}
  y_1: {is: h / 2, unit: mm, quiet: true}
  A_2: {is: a * h / 2, unit: mm^2, quiet: true}
  y_2: {is: h / 3, unit: mm, quiet: true}
  A_3: {is: c * h / 2, unit: mm^2, quiet: true}
  y_3: {is: h / 3, unit: mm, quiet: true}
  A_4: {is: -pi * r**2 / 2, unit: mm^2, quiet: true}
  x_4: {is: a + b / 2, unit: mm, quiet: true}
  x_2:
    when: a > 0
    say: The left triangle's centroid is at a third of its height, and two thirds of its base from its sharp end
    is: 2 * a / 3
    unit: mm
  x_3:
    when: c > 0
    say: The right triangle's centroid is at a third of its height, and a third of its base beyond the rectangle
    is: a + b + c / 3
    unit: mm
  y_4:
    when: r > 0
    say: The arch is a semicircle, whose centroid lies $4r/(3\pi)$ above its diameter
    is: 4 * r / (3 * pi)
    unit: mm
  A: {is: A_1 + A_2 + A_3 + A_4, unit: mm^2, symbol: \Sigma A, quiet: true}
  Ax: {is: A_1 * x_1 + A_2 * x_2 + A_3 * x_3 + A_4 * x_4, unit: mm^3, symbol: \Sigma Ax, quiet: true}
  Ay: {is: A_1 * y_1 + A_2 * y_2 + A_3 * y_3 + A_4 * y_4, unit: mm^3, symbol: \Sigma Ay, quiet: true}
  pieces:
    say: >-
      List each piece's area, its centroid measured from the left end of the base, and their products{if r > 0}, and
      count a cut-out as negative area{end}
    table:
      head: [Piece, $A$, $x$, $y$, $Ax$, $Ay$]
      rows:
        - ["1: rectangle", "{A_1}", "{x_1}", "{y_1}", "{A_1 * x_1}", "{A_1 * y_1}"]
        - ["{if a > 0}2: left triangle{end}", "{A_2}", "{x_2}", "{y_2}", "{A_2 * x_2}", "{A_2 * y_2}"]
        - ["{if c > 0}3: right triangle{end}", "{A_3}", "{x_3}", "{y_3}", "{A_3 * x_3}", "{A_3 * y_3}"]
        - ["{if r > 0}4: arch{end}", "{A_4}", "{x_4}", "{y_4}", "{A_4 * x_4}", "{A_4 * y_4}"]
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
          - polygon: [[0, 0], [a + b + c, 0], [a + b, h], [a, h]]
          - {circle: [a + b / 2, 0], radius: r, from: 0, to: 180 deg, cut: true, when: r > 0}
    - axes: {to: [a + b + c, h]}
    - {line: {through: [[a, 0], [a, h]], stroke: dashed}, when: a > 0}
    - {line: {through: [[a + b, 0], [a + b, h]], stroke: dashed}, when: c > 0}
    - point: {at: [x_1, y_1], label: "1", mark: cross}
      when: abs(x_1 - x_bar) > (a + b + c) / 7 # Any nearer, and its cross would be taken for G.
    - {point: {at: [x_2, y_2], label: "2", mark: cross, side: below}, when: a > 0}
    - {point: {at: [x_3, y_3], label: "3", mark: cross}, when: c > 0}
    - {point: {at: [x_4, y_4], label: "4", mark: cross}, when: r > 0}
    - dimension: {to: [x_bar, y_bar], label: "{x_bar=}", side: below}
    - dimension: {to: [x_bar, y_bar], label: "{y_bar=}", side: left}
ask:
  x_bar: {prompt: the distance $\bar x$ of the centroid from the left end of the base, marks: 3}
  y_bar: {prompt: the height $\bar y$ of the centroid above the base, marks: 2}
slips:
  from-the-point:
    instead: {x_2: a / 3, x_3: a + b + 2 * c / 3}
    hint: A right-angled triangle's centroid is a third of the way along from its upright side, not from its sharp end.
  cut-out-added:
    when: r > 0
    instead: {A_4: -A_4}
    hint: A cut-out removes material, so its area and its moments are negative.
  half-height:
    instead: {y_2: h / 2, y_3: h / 2}
    hint: A triangle has more area near its base, so its centroid is at a third of its height.
examples:
  - given: {a: 10 mm, b: 20 mm, c: 10 mm, h: 10 mm, r: 0 mm}
    expect: {x_bar: 20 mm, y_bar: 4.4444 mm}
  - given: {a: 100 mm, b: 120 mm, c: 0 mm, h: 100 mm, r: 40 mm}
    expect: {x_bar: 127.79 mm, y_bar: 49.977 mm}
