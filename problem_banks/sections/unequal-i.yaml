id: sections.unequal-i
title: Centroid and second moments of an I-section with unequal flanges
level: 2
minutes: 16
us_edition: true
draw:
  b_top: {range: [60, 120], step: 10, unit: mm}
  t_top: {choose: [15, 20, 25], unit: mm}
  h_w: {range: [100, 220], step: 10, unit: mm}
  t_w: {choose: [12, 15, 20], unit: mm}
  b_bot: {range: [140, 220], step: 10, unit: mm}
  t_bot: {choose: [20, 25, 30], unit: mm}
require: A_3 >= 1.3 * A_1
statement: >
  An I-section has a top flange {b_top=} wide and {t_top=} thick, and a bottom flange {b_bot=} wide and {t_bot=} thick.
  The web is {t_w=} thick, with a clear height of {h_w=} between the flanges. All three are centred on one vertical
  line.
figure:
  caption: The position of G is not to scale
  section:
    {shape: i, width: b_top, flange: t_top, web_depth: h_w, web: t_w, bottom_width: b_bot, bottom_flange: t_bot,
     axes: both, centroid: G, axes_at: ["max(b_top, b_bot) / 2", 0.46 * (t_bot + h_w + t_top)]}
steps:
  A_1: {is: b_top * t_top, unit: mm^2, quiet: true}
  y_1: {is: t_bot + h_w + t_top / 2, unit: mm, quiet: true}
  A_2: {is: t_w * h_w, unit: mm^2, quiet: true}
  y_2: {is: t_bot + h_w / 2, unit: mm, quiet: true}
  A_3: {is: b_bot * t_bot, unit: mm^2, quiet: true}
  y_3: {is: t_bot / 2, unit: mm, quiet: true}
  A: {is: A_1 + A_2 + A_3, unit: mm^2, symbol: \Sigma A, quiet: true}
  Ay: {is: A_1 * y_1 + A_2 * y_2 + A_3 * y_3, unit: mm^3, symbol: \Sigma Ay, quiet: true}
  pieces:
    say: Split the section into rectangles, where $y$ is the height of each one's centroid above the bottom face
    table:
      head: [Piece, $b \times d$, $A$, $y$, $Ay$]
      rows:
        - [Top flange, "{b_top} × {t_top}", "{A_1}", "{y_1}", "{A_1 * y_1}"]
        - [Web, "{t_w} × {h_w}", "{A_2}", "{y_2}", "{A_2 * y_2}"]
        - [Bottom flange, "{b_bot} × {t_bot}", "{A_3}", "{y_3}", "{A_3 * y_3}"]
        - [Sum, "", "{A}", "", "{Ay}"]
  y_bar:
    say: The whole area, placed at the centroid, has the same moment about the bottom face as its pieces
    is: Ay / A
    unit: mm
  Ix_1: {is: b_top * t_top**3 / 12, unit: mm^4, quiet: true}
  Ix_2: {is: t_w * h_w**3 / 12, unit: mm^4, quiet: true}
  Ix_3: {is: b_bot * t_bot**3 / 12, unit: mm^4, quiet: true}
  Ix_own: {is: Ix_1 + Ix_2 + Ix_3, unit: mm^4, symbol: \Sigma I_G, quiet: true}
  Ix_transfer:
    is: A_1 * (y_1 - y_bar)**2 + A_2 * (y_2 - y_bar)**2 + A_3 * (y_3 - y_bar)**2
    unit: mm^4
    symbol: \Sigma A(y - \bar y)^2
    quiet: true
  about_x:
    say: For $x\text{–}x$, list each rectangle's second moment about its own centroid, and its offset from that axis
    table:
      head: [Piece, $I_G = bd^3/12$, $y - \bar y$, $A(y - \bar y)^2$]
      rows:
        - [Top flange, "{Ix_1}", "{y_1 - y_bar}", "{A_1 * (y_1 - y_bar)**2}"]
        - [Web, "{Ix_2}", "{y_2 - y_bar}", "{A_2 * (y_2 - y_bar)**2}"]
        - [Bottom flange, "{Ix_3}", "{y_3 - y_bar}", "{A_3 * (y_3 - y_bar)**2}"]
        - [Sum, "{Ix_own}", "", "{Ix_transfer}"]
  I_xx:
    say: By the parallel-axis theorem, each piece adds its own second moment and its area times its offset squared
    is: Ix_own + Ix_transfer
    unit: mm^4
    also: [Ix_own + A_1 * y_1**2 + A_2 * y_2**2 + A_3 * y_3**2 - A * y_bar**2]
  I_yy:
    say: All three rectangles are centred on $y\text{–}y$, so their own second moments simply add
    is: (t_top * b_top**3 + h_w * t_w**3 + t_bot * b_bot**3) / 12
    unit: mm^4
solution_figures:
  section:
    {shape: i, width: b_top, flange: t_top, web_depth: [h_w, null], web: [t_w, null], bottom_width: b_bot,
     bottom_flange: t_bot, axes: both, centroid: G, offsets: {bottom: "{y_bar=}", top: "{t_bot + h_w + t_top - y_bar}"}}
ask:
  y_bar: {prompt: the height of the centroid above the bottom face, marks: 2}
  I_xx: {prompt: 'the second moment of area about the horizontal centroidal axis $x\text{–}x$', marks: 3}
  I_yy: {prompt: 'the second moment of area about the vertical centroidal axis $y\text{–}y$', marks: 2}
slips:
  no-transfer:
    instead: {I_xx: Ix_own}
    hint: A piece whose centroid is off the axis adds its area times the offset squared to its own second moment.
  mid-depth:
    instead: {y_bar: (t_bot + h_w + t_top) / 2}
    hint: The larger flange draws the centroid away from mid-depth. Take moments of area to find it.
  from-the-top:
    instead: {y_bar: t_bot + h_w + t_top - y_bar, I_xx: right.I_xx}
    hint: That is the distance from the top face. The height above the bottom face is asked for.
examples:
  - given: {b_top: 100 mm, t_top: 10 mm, h_w: 100 mm, t_w: 10 mm, b_bot: 150 mm, t_bot: 20 mm}
    expect: {y_bar: 45 mm, I_xx: 1.1642e7 mm^4, I_yy: 6.4667e6 mm^4}
  - given: {b_top: 100 mm, t_top: 20 mm, h_w: 100 mm, t_w: 20 mm, b_bot: 200 mm, t_bot: 30 mm}
    expect: {y_bar: 53 mm, I_xx: 2.7443e7 mm^4, I_yy: 2.1733e7 mm^4}
  - given: {b_top: 200 mm, t_top: 50 mm, h_w: 200 mm, t_w: 50 mm, b_bot: 130 mm, t_bot: 50 mm}
    expect: {y_bar: 166.51 mm, I_xx: 2.8736e8 mm^4, I_yy: 4.4571e7 mm^4}
