id: sections.round-nose-taper
title: Centroid of a plate with a round nose and a tapering tail
level: 2
minutes: 14
us_edition: true
draw:
  r: {range: [30, 100], step: 5, unit: mm}
  b: {range: [0.5 * r, 1.6 * r], step: 5, unit: mm, absent: 0.12}
  c: {range: [1.2 * r, 3 * r], step: 5, unit: mm}
  h_end: {range: [0.4 * r, 1.2 * r], step: 5, unit: mm, absent: 0.2}
valid: h_end <= 2 * r
statement: >
  A uniform lamina is made, from left to right, of a semicircular nose of radius {r=}{if b > 0}, a rectangle {b=} long
  and {2 * r} high,{end} and a tail {c=} long, whose top edge falls in a straight line from a height of {2 * r} to {if
  h_end > 0}a height of {h_end=}{else}meet the lower edge{end}. Behind the nose, the lower edge is straight and level.
figure:
  alt: >-
    A round nose of radius {r} and a tapering tail {c} long. The $x$ axis lies along the lower edge and the $y$ axis
    touches the nose.
  draw:
    - section:
        pieces:
          - {circle: [r, r], radius: r, from: 90 deg, to: 270 deg}
          - polygon: [[r, 0], [r + b + c, 0], [r + b + c, h_end], [r + b, 2 * r], [r, 2 * r]]
    - axes: {to: [r + b + c, 2 * r, 18, 0]}
    - radius: {at: [r, r], value: r, angle: 115 deg}
    - dimension: {through: [[r, r], [r + b, 2 * r], [r + b + c, 0]], labels: ["{b}", "{c}"], side: below}
    - dimension: {from: [r + b + c, 0], to: [r + b + c, h_end], label: "{h_end}", side: right}
steps:
  A_1: {is: pi * r**2 / 2, unit: mm^2, quiet: true}
  y_1: {is: r, unit: mm, quiet: true}
  A_2: {is: c * (2 * r - h_end) / 2, unit: mm^2, quiet: true}
  A_3: {is: 2 * r * b, unit: mm^2, quiet: true}
  x_3: {is: r + b / 2, unit: mm, quiet: true}
  y_3: {is: r, unit: mm, quiet: true}
  A_4: {is: c * h_end, unit: mm^2, quiet: true}
  x_4: {is: r + b + c / 2, unit: mm, quiet: true}
  y_4: {is: h_end / 2, unit: mm, quiet: true}
  x_1:
    say: A semicircle's centroid lies $4r/(3\pi)$ from its diameter, and $x$ is measured from the tip
    is: r - 4 * r / (3 * pi)
    unit: mm
  x_2:
    say: >-
      The tail is a triangle{if h_end > 0} on a rectangular strip{end}, and the centroid of the triangle is a third of
      its length from its upright side
    is: r + b + c / 3
    unit: mm
  y_2:
    say: That centroid is also a third of the triangle's height above its own base
    is: h_end + (2 * r - h_end) / 3
    unit: mm
  A: {is: A_1 + A_2 + A_3 + A_4, unit: mm^2, symbol: \Sigma A, quiet: true}
  Ax: {is: A_1 * x_1 + A_2 * x_2 + A_3 * x_3 + A_4 * x_4, unit: mm^3, symbol: \Sigma Ax, quiet: true}
  Ay: {is: A_1 * y_1 + A_2 * y_2 + A_3 * y_3 + A_4 * y_4, unit: mm^3, symbol: \Sigma Ay, quiet: true}
  pieces:
    say: List each piece's area, its centroid measured from the axes shown, and their products
    table:
      head: [Piece, $A$, $x$, $y$, $Ax$, $Ay$]
      rows:
        - ["1: nose", "{A_1}", "{x_1}", "{y_1}", "{A_1 * x_1}", "{A_1 * y_1}"]
        - ["2: triangle", "{A_2}", "{x_2}", "{y_2}", "{A_2 * x_2}", "{A_2 * y_2}"]
        - ["{if b > 0}3: rectangle{end}", "{A_3}", "{x_3}", "{y_3}", "{A_3 * x_3}", "{A_3 * y_3}"]
        - ["{if h_end > 0}4: strip{end}", "{A_4}", "{x_4}", "{y_4}", "{A_4 * x_4}", "{A_4 * y_4}"]
        - [Sum, "{A}", "", "", "{Ax}", "{Ay}"]
  x_bar:
    say: The whole area, placed at the centroid, has the same moment about the $y$ axis as its pieces
    is: Ax / A
    unit: mm
  y_bar: {say: Take moments of area about the $x$ axis in the same way, is: Ay / A, unit: mm}
solution_figures:
  alt: The pieces, and the centroid of the whole, G, at {x_bar=} and {y_bar=}.
  draw:
    - section:
        centroid: G
        pieces:
          - {circle: [r, r], radius: r, from: 90 deg, to: 270 deg}
          - polygon: [[r, 0], [r + b + c, 0], [r + b + c, h_end], [r + b, 2 * r], [r, 2 * r]]
    - axes: {to: [r + b + c, 2 * r]}
    - line: {through: [[r, 0], [r, 2 * r]], stroke: dashed}
    - {line: {through: [[r + b, 0], [r + b, 2 * r]], stroke: dashed}, when: b > 0}
    - {line: {through: [[r + b, h_end], [r + b + c, h_end]], stroke: dashed}, when: h_end > 0}
    - point: {at: [x_1, y_1], label: "1", mark: cross}
    - point: {at: [x_2, y_2], label: "2", mark: cross}
    - point: {at: [x_3, y_3], label: "3", mark: cross}
      when: b > 0 and abs(x_3 - x_bar) > r / 3 # Any nearer, and its cross would be taken for G.
    - {point: {at: [x_4, y_4], label: "4", mark: cross}, when: h_end > 0}
    - dimension: {to: [x_bar, y_bar], label: "{x_bar=}", side: below}
    - dimension: {to: [x_bar, y_bar], label: "{y_bar=}", side: left}
ask:
  x_bar: {prompt: the distance $\bar x$ of the centroid from the tip of the nose, marks: 3}
  y_bar: {prompt: the height $\bar y$ of the centroid above the lower edge, marks: 2}
slips:
  from-the-tip:
    instead: {x_1: r - x_1}
    hint: $4r/(3\pi)$ is the distance of a semicircle's centroid from its diameter, not from its tip.
  from-the-point:
    instead: {x_2: r + b + 2 * c / 3}
    hint: A right-angled triangle's centroid is a third of the way along from its upright side, not from its sharp end.
  whole-circle: {instead: {A_1: 2 * A_1}, hint: 'The nose is half a circle, so its area is $\pi r^2/2$.'}
examples:
  - given: {r: 2 mm, b: 6 mm, c: 3 mm, h_end: 0 mm}
    expect: {x_bar: 4.995 mm, y_bar: 1.8898 mm}
  - given: {r: 15 mm, b: 0 mm, c: 30 mm, h_end: 15 mm}
    expect: {x_bar: 21.563 mm, y_bar: 12.812 mm}
