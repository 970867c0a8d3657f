id: sections.unequal-i
title: Centroid and second moments of an I-section with unequal flanges
level: 2
minutes: 16
draw:
  b_top: {range: [60, 120], step: 10, unit: mm}
  t_top: {choose: [15, 20, 25], unit: mm}
  h_w: {range: [100, 220], step: 20, unit: mm}
  t_w: {choose: [12, 15, 20], unit: mm}
  b_bot: {range: [140, 220], step: 10, unit: mm}
  t_bot: {choose: [20, 25, 30], unit: mm}
statement: >
  An I-section has a top flange {b_top} by {t_top}, a web {t_w} thick with a clear height of {h_w}, and a bottom flange
  {b_bot} by {t_bot}. All three are centred on one vertical line.
figure:
  section: {shape: i, width: b_top, flange: t_top, web_depth: h_w, web: t_w, bottom_width: b_bot, bottom_flange: t_bot}
steps:
  A_1: {is: b_bot * t_bot, unit: mm^2, quiet: true}
  y_1: {is: t_bot / 2, unit: mm, quiet: true}
  A_2: {is: t_w * h_w, unit: mm^2, quiet: true}
  y_2: {is: t_bot + h_w / 2, unit: mm, quiet: true}
  A_3: {is: b_top * t_top, unit: mm^2, quiet: true}
  y_3: {is: t_bot + h_w + t_top / 2, unit: mm, quiet: true}
  pieces:
    say: Split the shape into simple pieces and locate the centroid of each
    table:
      head: [Piece, $A$, $y$]
      rows:
        - ["{if A_1 != 0}1: bottom flange{end}", "{A_1}", "{y_1}"]
        - ["{if A_2 != 0}2: web{end}", "{A_2}", "{y_2}"]
        - ["{if A_3 != 0}3: top flange{end}", "{A_3}", "{y_3}"]
  A: {say: The whole area, is: A_1 + A_2 + A_3, unit: mm^2}
  y_bar:
    say: Take moments of area about the base
    is: (A_1 * y_1 + A_2 * y_2 + A_3 * y_3) / A
    unit: mm
  I_xx:
    say: Move each piece's own second moment to the centroid by the parallel-axis theorem
    is: b_bot * t_bot**3 / 12 + A_1 * (y_1 - y_bar)**2 + t_w * h_w**3 / 12 + A_2 * (y_2 - y_bar)**2 + b_top * t_top**3 / 12 + A_3 * (y_3 - y_bar)**2
    unit: mm^4
  I_yy:
    say: Every piece is centred on this axis, so their own second moments add
    is: t_bot * b_bot**3 / 12 + h_w * t_w**3 / 12 + t_top * b_top**3 / 12
    unit: mm^4
ask:
  y_bar: {prompt: the height of the centroid above the bottom edge, marks: 2}
  I_xx: {prompt: the second moment of area about the horizontal centroidal axis, marks: 3}
  I_yy: {prompt: the second moment of area about the vertical centroidal axis, marks: 2}
slips:
  no-transfer:
    instead: {I_xx: (b_bot * t_bot**3 + t_w * h_w**3 + b_top * t_top**3) / 12}
    hint: A piece whose centroid is off the axis adds its area times the offset squared.
  mid-depth: {instead: {y_bar: (t_bot + h_w + t_top) / 2}, hint: Unequal flanges move the centroid from mid-depth.}
  from-the-top: {instead: {y_bar: t_bot + h_w + t_top - y_bar, I_xx: right.I_xx}, hint: Measure from the bottom face.}
examples:
  - given: {b_top: 100 mm, t_top: 10 mm, h_w: 100 mm, t_w: 10 mm, b_bot: 150 mm, t_bot: 20 mm}
    expect: {y_bar: 45 mm, I_xx: 1.1642e7 mm^4, I_yy: 6.4667e6 mm^4}
  - given: {b_top: 100 mm, t_top: 20 mm, h_w: 100 mm, t_w: 20 mm, b_bot: 200 mm, t_bot: 30 mm}
    expect: {y_bar: 53 mm, I_xx: 2.7443e7 mm^4, I_yy: 2.1733e7 mm^4}
  - given: {b_top: 200 mm, t_top: 50 mm, h_w: 200 mm, t_w: 50 mm, b_bot: 130 mm, t_bot: 50 mm}
    expect: {y_bar: 166.51 mm, I_xx: 2.8736e8 mm^4, I_yy: 4.4571e7 mm^4}
