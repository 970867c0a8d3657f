id: sections.tee
title: Centroid and second moments of a T-section
level: 2
minutes: 14
draw:
  B: {range: [100, 220], step: 5, unit: mm}
  D: {range: [120, 240], step: 5, unit: mm}
  t_f: {choose: [12, 15, 16, 20, 25], unit: mm}
  t_w: {choose: [8, 10, 12, 15, 20], unit: mm}
valid: [t_f < D, t_w <= B]
require: [0.5 <= B / D <= 1.5, t_w <= t_f]
statement: >
  A T-section is {D=} deep overall. Its flange, at the top, is {B=} wide and {t_f=} thick, and a web {t_w=} thick runs
  down from the middle of the flange.
figure:
  caption: The position of G is not to scale
  section: {shape: tee, width: B, depth: D, flange: t_f, web: t_w, axes: both, centroid: G, axes_at: [B / 2, 0.58 * D]}
steps:
  A_1: {is: B * t_f, unit: mm^2, quiet: true}
  y_1: {is: D - t_f / 2, unit: mm, quiet: true}
  A_2: {is: t_w * (D - t_f), unit: mm^2, quiet: true}
  y_2: {is: (D - t_f) / 2, unit: mm, quiet: true}
  A: {is: A_1 + A_2, unit: mm^2, symbol: \Sigma A, quiet: true}
  Ay: {is: A_1 * y_1 + A_2 * y_2, unit: mm^3, symbol: \Sigma Ay, quiet: true}
  pieces:
    say: Split the section into rectangles, where $y$ is the height of each one's centroid above the foot of the web
    table:
      head: [Piece, $b \times d$, $A$, $y$, $Ay$]
      rows:
        - [Flange, "{B} × {t_f}", "{A_1}", "{y_1}", "{A_1 * y_1}"]
        - [Web, "{t_w} × {D - t_f}", "{A_2}", "{y_2}", "{A_2 * y_2}"]
        - [Sum, "", "{A}", "", "{Ay}"]
  y_bar:
    say: The whole area, placed at the centroid, has the same moment about the foot of the web as its pieces
    is: Ay / A
    unit: mm
  Ix_1: {is: B * t_f**3 / 12, unit: mm^4, quiet: true}
  Ix_2: {is: t_w * (D - t_f)**3 / 12, unit: mm^4, quiet: true}
  Ix_own: {is: Ix_1 + Ix_2, unit: mm^4, symbol: \Sigma I_G, quiet: true}
  Ix_transfer:
    is: A_1 * (y_1 - y_bar)**2 + A_2 * (y_2 - y_bar)**2
    unit: mm^4
    symbol: \Sigma A(y - \bar y)^2
    quiet: true
  about_x:
    say: For $x\text{–}x$, list each rectangle's second moment about its own centroid, and its offset from that axis
    table:
      head: [Piece, $I_G = bd^3/12$, $y - \bar y$, $A(y - \bar y)^2$]
      rows:
        - [Flange, "{Ix_1}", "{y_1 - y_bar}", "{A_1 * (y_1 - y_bar)**2}"]
        - [Web, "{Ix_2}", "{y_2 - y_bar}", "{A_2 * (y_2 - y_bar)**2}"]
        - [Sum, "{Ix_own}", "", "{Ix_transfer}"]
  I_xx:
    say: By the parallel-axis theorem, each piece adds its own second moment and its area times its offset squared
    is: Ix_own + Ix_transfer
    unit: mm^4
    also: [Ix_own + A_1 * y_1**2 + A_2 * y_2**2 - A * y_bar**2]
  I_yy:
    say: Both rectangles are centred on $y\text{–}y$, so their own second moments simply add
    is: t_f * B**3 / 12 + (D - t_f) * t_w**3 / 12
    unit: mm^4
  Z_min:
    say: The smaller modulus belongs to the fibre furthest from $x\text{–}x$, at the foot of the web
    is: I_xx / y_bar
    unit: mm^3
solution_figures:
  section:
    {shape: tee, width: B, depth: [D, null], flange: t_f, web: t_w, axes: both, centroid: G,
     offsets: {bottom: "{y_bar=}", top: "{D - y_bar}"}}
ask:
  y_bar: {prompt: the height of the centroid above the foot of the web, marks: 2}
  I_xx: {prompt: 'the second moment of area about the horizontal centroidal axis $x\text{–}x$', marks: 3}
  I_yy: {prompt: 'the second moment of area about the vertical centroidal axis $y\text{–}y$'}
  Z_min: {prompt: 'the smaller section modulus about $x\text{–}x$'}
slips:
  no-transfer:
    instead: {I_xx: Ix_own}
    hint: A piece whose centroid is off the axis adds its area times the offset squared to its own second moment.
  transfer-to-wrong-axis:
    instead: {I_yy: I_yy + Ix_transfer}
    hint: >-
      The vertical offsets belong to $x\text{–}x$. Every piece is centred on $y\text{–}y$, so nothing is transferred to
      it.
  overlap:
    instead: {A_2: t_w * D, y_2: D / 2, Ix_2: t_w * D**3 / 12, I_yy: (t_f * B**3 + D * t_w**3) / 12}
    hint: The web stops at the underside of the flange. At full depth, the overlap is counted twice.
  mid-depth:
    instead: {Z_min: 2 * I_xx / D}
    hint: The centroid is not at mid-depth. Divide by its distance from the furthest fibre.
us_edition:
  symbols: {Z: S}
examples:
  - given: {B: 120 mm, D: 150 mm, t_f: 20 mm, t_w: 20 mm}
    expect: {y_bar: 101 mm, I_xx: 1.0762e7 mm^4, I_yy: 2.9667e6 mm^4, Z_min: 1.0655e5 mm^3}
