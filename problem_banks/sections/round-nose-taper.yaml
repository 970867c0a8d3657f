id: sections.round-nose-taper
title: Centroid of a plate with a round nose and a tapering tail
level: 2
minutes: 14
draw:
  r: {range: [20, 60], step: 5, unit: mm}
  b: {range: [r, 2.5 * r], step: 5, unit: mm, absent: 0.25}
  c: {range: [2 * r, 4 * r], step: 5, unit: mm}
  h_end: {range: [0.4 * r, r], step: 5, unit: mm, absent: 0.4}
valid: h_end <= 2 * r
statement: >
  A lamina has a level lower edge. From left to right it is a semicircle of radius {r}{if b > 0}, a rectangle {b} long{end} and a
  tail {c} long, whose top edge falls in a straight line from a height of {2 * r} to {if h_end > 0}{h_end}{else}a point{end}.
figure:
  alt: A round nose of radius {r} and a tapering tail {c} long.
  draw:
    - section:
        pieces:
          - {circle: [r, r], radius: r, from: 90 deg, to: 270 deg}
          - {rect: [[r, 0], [r + b, 2 * r]], when: b > 0}
          - polygon: [[r + b, 0], [r + b + c, 0], [r + b + c, h_end], [r + b, 2 * r]]
    - radius: {at: [r, r], value: r, angle: 135 deg}
    - dimension: {from: [r, 0], to: [r + b, 0], label: "{b}", side: below, when: b > 0}
    - dimension: {from: [r + b, 0], to: [r + b + c, 0], label: "{c}", side: below, when: c > 0}
    - dimension: {from: [r + b + c, 0], to: [r + b + c, h_end], label: "{h_end}", side: right, when: h_end > 0}
steps:
  A_1: {is: pi * r**2 / 2, unit: mm^2, quiet: true}
  x_1: {is: r - 4 * r / (3 * pi), unit: mm, quiet: true}
  y_1: {is: r, unit: mm, quiet: true}
  A_2: {is: 2 * r * b, unit: mm^2, quiet: true}
  x_2: {is: r + b / 2, unit: mm, quiet: true}
  y_2: {is: r, unit: mm, quiet: true}
  A_3: {is: c * h_end, unit: mm^2, quiet: true}
  x_3: {is: r + b + c / 2, unit: mm, quiet: true}
  y_3: {is: h_end / 2, unit: mm, quiet: true}
  A_4: {is: c * (2 * r - h_end) / 2, unit: mm^2, quiet: true}
  x_4: {is: r + b + c / 3, unit: mm, quiet: true}
  y_4: {is: h_end + (2 * r - h_end) / 3, unit: mm, quiet: true}
  pieces:
    say: Split the shape into simple pieces and locate the centroid of each
    table:
      head: [Piece, $A$, $x$, $y$]
      rows:
        - ["{if A_1 != 0}1: nose{end}", "{A_1}", "{x_1}", "{y_1}"]
        - ["{if A_2 != 0}2: rectangle{end}", "{A_2}", "{x_2}", "{y_2}"]
        - ["{if A_3 != 0}3: strip of tail{end}", "{A_3}", "{x_3}", "{y_3}"]
        - ["{if A_4 != 0}4: triangle{end}", "{A_4}", "{x_4}", "{y_4}"]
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
  from-the-tip: {when: b == 0 and c < 2.5 * r and h_end == 0, instead: {x_1: r - x_1}, hint: A semicircle's centroid is measured from its diameter.}
  from-the-point: {instead: {x_4: r + b + 2 * c / 3}, hint: A triangle's centroid is nearer its tall end.}
  whole-circle: {instead: {A_1: 2 * A_1}, hint: The nose is half a circle.}
examples:
  - given: {r: 2 mm, b: 6 mm, c: 3 mm, h_end: 0 mm}
    expect: {x_bar: 4.995 mm, y_bar: 1.8898 mm}
  - given: {r: 15 mm, b: 0 mm, c: 30 mm, h_end: 15 mm}
    expect: {x_bar: 21.563 mm, y_bar: 12.812 mm}
