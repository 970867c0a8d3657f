id: sections.channel
title: Centroid and second moments of a channel
level: 2
minutes: 16
us_edition: true
draw:
  D: {range: [140, 300], step: 10, unit: mm}
  B: {range: [0.35 * D, 0.65 * D], step: 5, unit: mm}
  t_f: {choose: [10, 12, 15, 16, 20], unit: mm}
  t_w: {choose: [8, 10, 12, 15], unit: mm}
valid: [2 * t_f < D, t_w < B]
require: t_w <= t_f <= B / 4
statement: >
  A channel section is {D=} deep overall, with an upright web {t_w=} thick on the left. Its two flanges are each {t_f=}
  thick and {B=} wide, measured from the back of the web.
figure:
  caption: The position of G is not to scale
  section:
    {shape: channel, width: B, depth: D, flange: t_f, web: t_w, axes: both, centroid: G, axes_at: [0.45 * B, D / 2]}
steps:
  h:
    say: Take the flanges at their full width, so that the web fills only the depth between them
    is: D - 2 * t_f
    unit: mm
  A_1: {is: 2 * B * t_f, unit: mm^2, quiet: true}
  x_1: {is: B / 2, unit: mm, quiet: true}
  A_2: {is: t_w * h, unit: mm^2, quiet: true}
  x_2: {is: t_w / 2, unit: mm, quiet: true}
  A: {is: A_1 + A_2, unit: mm^2, symbol: \Sigma A, quiet: true}
  Ax: {is: A_1 * x_1 + A_2 * x_2, unit: mm^3, symbol: \Sigma Ax, quiet: true}
  pieces:
    say: List the rectangles, where $x$ is the distance of each one's centroid from the back of the web
    table:
      head: [Piece, $b \times d$, $A$, $x$, $Ax$]
      rows:
        - [Two flanges, "{B} × {t_f} each", "{A_1}", "{x_1}", "{A_1 * x_1}"]
        - [Web, "{t_w} × {h}", "{A_2}", "{x_2}", "{A_2 * x_2}"]
        - [Sum, "", "{A}", "", "{Ax}"]
  x_bar:
    say: The whole area, placed at the centroid, has the same moment about the back of the web as its pieces
    is: Ax / A
    unit: mm
  y_bar: {say: The centroid lies on the horizontal axis of symmetry, is: D / 2, unit: mm}
  I_xx:
    say: The enclosing rectangle and the void are both centred on $x\text{–}x$, so their second moments subtract
    is: (B * D**3 - (B - t_w) * h**3) / 12
    unit: mm^4
  Iy_1: {is: 2 * t_f * B**3 / 12, unit: mm^4, quiet: true}
  Iy_2: {is: h * t_w**3 / 12, unit: mm^4, quiet: true}
  Iy_own: {is: Iy_1 + Iy_2, unit: mm^4, symbol: \Sigma I_G, quiet: true}
  Iy_transfer:
    is: A_1 * (x_1 - x_bar)**2 + A_2 * (x_2 - x_bar)**2
    unit: mm^4
    symbol: \Sigma A(x - \bar x)^2
    quiet: true
  about_y:
    say: For $y\text{–}y$, list each rectangle's second moment about its own centroid, and its offset from that axis
    table:
      head: [Piece, $I_G = db^3/12$, $x - \bar x$, $A(x - \bar x)^2$]
      rows:
        - [Two flanges, "{Iy_1}", "{x_1 - x_bar}", "{A_1 * (x_1 - x_bar)**2}"]
        - [Web, "{Iy_2}", "{x_2 - x_bar}", "{A_2 * (x_2 - x_bar)**2}"]
        - [Sum, "{Iy_own}", "", "{Iy_transfer}"]
  I_yy:
    say: Neither piece is centred on $y\text{–}y$, so the parallel-axis theorem adds a transfer term for each
    is: Iy_own + Iy_transfer
    unit: mm^4
    also: [Iy_own + A_1 * x_1**2 + A_2 * x_2**2 - A * x_bar**2]
solution_figures:
  section:
    {shape: channel, width: B, depth: D, flange: t_f, web: [t_w, null], axes: both, centroid: G,
     offsets: {left: "{x_bar=}", bottom: "{y_bar=}"}}
ask:
  x_bar: {prompt: the distance of the centroid from the back of the web, marks: 2}
  y_bar: {prompt: the height of the centroid above the bottom face}
  I_xx: {prompt: 'the second moment of area about the horizontal centroidal axis $x\text{–}x$', marks: 2}
  I_yy: {prompt: 'the second moment of area about the vertical centroidal axis $y\text{–}y$', marks: 2}
slips:
  no-transfer:
    instead: {I_yy: Iy_own}
    hint: A piece whose centroid is off the axis adds its area times the offset squared to its own second moment.
  corners-twice:
    instead: {A_2: D * t_w, Iy_2: D * t_w**3 / 12, I_xx: I_xx + t_w * (D**3 - h**3) / 12}
    hint: Each corner belongs to only one piece. If the flanges have their full width, the web stops between them.
examples:
  - given: {B: 120 mm, D: 150 mm, t_f: 30 mm, t_w: 40 mm}
    expect: {x_bar: 46.667 mm, y_bar: 75 mm, I_xx: 2.889e7 mm^4, I_yy: 1.296e7 mm^4}
