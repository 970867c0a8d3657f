id: sections.round-nose-fin
title: Centroid of a round-nosed bar with a triangular fin
level: 2
minutes: 12
draw:
  r: {range: [20, 50], step: 5, unit: mm}
  b: {range: [3 * r, 6 * r], step: 10, unit: mm}
  c: {range: [0.4 * b, 0.8 * b], step: 10, unit: mm}
  h_t: {range: [1.5 * r, 3 * r], step: 5, unit: mm}
statement: >
  A lamina is a rectangle, {b} long and {2 * r} high, with a semicircle of radius {r} on its left end. An isosceles triangle, of base
  {c} and height {h_t}, stands on the top edge and ends at its right end.
figure:
  alt: A round-nosed strip {b} long with a triangular fin {h_t} high.
  draw:
    - section:
        pieces:
          - {circle: [r, r], radius: r, from: 90 deg, to: 270 deg}
          - rect: [[r, 0], [r + b, 2 * r]]
          - polygon: [[r + b - c, 2 * r], [r + b, 2 * r], [r + b - c / 2, 2 * r + h_t]]
    - radius: {at: [r, r], value: r, angle: 135 deg}
    - dimension: {from: [r, 0], to: [r + b, 0], label: "{b}", side: below, when: b > 0}
    - dimension: {from: [r + b - c, 2 * r], to: [r + b, 2 * r], label: "{c}", side: above, when: c > 0}
    - dimension: {from: [r + b, 2 * r], to: [r + b - c / 2, 2 * r + h_t], label: "{h_t}", side: right, when: h_t > 0}
steps:
  A_1: {is: pi * r**2 / 2, unit: mm^2, quiet: true}
  x_1: {is: r - 4 * r / (3 * pi), unit: mm, quiet: true}
  y_1: {is: r, unit: mm, quiet: true}
  A_2: {is: 2 * r * b, unit: mm^2, quiet: true}
  x_2: {is: r + b / 2, unit: mm, quiet: true}
  y_2: {is: r, unit: mm, quiet: true}
  A_3: {is: c * h_t / 2, unit: mm^2, quiet: true}
  x_3: {is: r + b - c / 2, unit: mm, quiet: true}
  y_3: {is: 2 * r + h_t / 3, unit: mm, quiet: true}
  pieces:
    say: Split the shape into simple pieces and locate the centroid of each
    table:
      head: [Piece, $A$, $x$, $y$]
      rows:
        - ["{if A_1 != 0}1: nose{end}", "{A_1}", "{x_1}", "{y_1}"]
        - ["{if A_2 != 0}2: rectangle{end}", "{A_2}", "{x_2}", "{y_2}"]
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
  fin-not-raised: {instead: {y_3: h_t / 3}, hint: Measure every height from the lower edge.}
  nose-left-out: {instead: {x_2: x_2 - r, x_3: x_3 - r}, hint: Measure every distance from the tip of the nose.}
  whole-circle: {instead: {A_1: 2 * A_1}, hint: The nose is half a circle.}
examples:
  - given: {r: 2.5 mm, b: 15 mm, c: 5 mm, h_t: 5 mm}
    expect: {x_bar: 9.7786 mm, y_bar: 3.0352 mm}
