id: sections.angle
title: Centroid and second moments of an L-section
level: 2
minutes: 18
us_edition: true
draw:
  D: {range: [90, 200], step: 10, unit: mm}
  B: {range: [80, 160], step: 10, unit: mm}
  t_v: {choose: [10, 12, 15, 16, 20], unit: mm}
  t_h: {choose: [10, 12, 15, 16, 20], unit: mm}
valid: [t_v < B, t_h < D]
require: 0.5 <= B / D <= 1.5
statement: >
  An L-section has its heel at the bottom left. The upright leg is {D=} high and {t_v=} thick, and the level leg is {B=}
  long and {t_h=} thick. Both lengths are measured overall, from the heel.
figure:
  caption: The position of G is not to scale
  section:
    {shape: angle, width: B, depth: D, flange: t_h, web: t_v, axes: both, centroid: G, axes_at: [0.42 * B, 0.42 * D]}
steps:
  A_1: {is: t_v * D, unit: mm^2, quiet: true}
  x_1: {is: t_v / 2, unit: mm, quiet: true}
  y_1: {is: D / 2, unit: mm, quiet: true}
  A_2: {is: (B - t_v) * t_h, unit: mm^2, quiet: true}
  x_2: {is: (B + t_v) / 2, unit: mm, quiet: true}
  y_2: {is: t_h / 2, unit: mm, quiet: true}
  A: {is: A_1 + A_2, unit: mm^2, symbol: \Sigma A, quiet: true}
  Ax: {is: A_1 * x_1 + A_2 * x_2, unit: mm^3, symbol: \Sigma Ax, quiet: true}
  Ay: {is: A_1 * y_1 + A_2 * y_2, unit: mm^3, symbol: \Sigma Ay, quiet: true}
  pieces:
    say: >-
      Take the whole upright leg and the rest of the level leg as two rectangles, where $x$ and $y$ locate each one's
      centroid from the heel
    table:
      head: [Piece, $b \times d$, $A$, $x$, $y$, $Ax$, $Ay$]
      rows:
        - ["1: upright", "{t_v} × {D}", "{A_1}", "{x_1}", "{y_1}", "{A_1 * x_1}", "{A_1 * y_1}"]
        - ["2: level", "{B - t_v} × {t_h}", "{A_2}", "{x_2}", "{y_2}", "{A_2 * x_2}", "{A_2 * y_2}"]
        - [Sum, "", "{A}", "", "", "{Ax}", "{Ay}"]
  x_bar:
    say: The whole area, placed at the centroid, has the same moment about the left face as its pieces
    is: Ax / A
    unit: mm
  y_bar: {say: Take moments of area about the bottom face in the same way, is: Ay / A, unit: mm}
  Ix_1: {is: t_v * D**3 / 12, unit: mm^4, quiet: true}
  Ix_2: {is: (B - t_v) * t_h**3 / 12, unit: mm^4, quiet: true}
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
        - ["1: upright", "{Ix_1}", "{y_1 - y_bar}", "{A_1 * (y_1 - y_bar)**2}"]
        - ["2: level", "{Ix_2}", "{y_2 - y_bar}", "{A_2 * (y_2 - y_bar)**2}"]
        - [Sum, "{Ix_own}", "", "{Ix_transfer}"]
  I_xx:
    say: By the parallel-axis theorem, each piece adds its own second moment and its area times its offset squared
    is: Ix_own + Ix_transfer
    unit: mm^4
    also: [Ix_own + A_1 * y_1**2 + A_2 * y_2**2 - A * y_bar**2]
  Iy_1: {is: D * t_v**3 / 12, unit: mm^4, quiet: true}
  Iy_2: {is: t_h * (B - t_v)**3 / 12, unit: mm^4, quiet: true}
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
        - ["1: upright", "{Iy_1}", "{x_1 - x_bar}", "{A_1 * (x_1 - x_bar)**2}"]
        - ["2: level", "{Iy_2}", "{x_2 - x_bar}", "{A_2 * (x_2 - x_bar)**2}"]
        - [Sum, "{Iy_own}", "", "{Iy_transfer}"]
  I_yy:
    say: Apply the parallel-axis theorem again, now with the horizontal offsets
    is: Iy_own + Iy_transfer
    unit: mm^4
    also: [Iy_own + A_1 * x_1**2 + A_2 * x_2**2 - A * x_bar**2]
solution_figures:
  section:
    {shape: angle, width: B, depth: D, flange: t_h, web: t_v, axes: both, centroid: G,
     offsets: {left: "{x_bar=}", bottom: "{y_bar=}"}}
ask:
  x_bar: {prompt: the distance of the centroid from the left face, marks: 1.5}
  y_bar: {prompt: the height of the centroid above the bottom face, marks: 1.5}
  I_xx: {prompt: 'the second moment of area about the horizontal centroidal axis $x\text{–}x$', marks: 2}
  I_yy: {prompt: 'the second moment of area about the vertical centroidal axis $y\text{–}y$', marks: 2}
slips:
  corner-twice:
    instead: {A_2: B * t_h, x_2: B / 2, Ix_2: B * t_h**3 / 12, Iy_2: t_h * B**3 / 12}
    hint: The corner belongs to only one leg. With both at full length it is counted twice.
  leg-not-moved:
    instead: {x_2: (B - t_v) / 2}
    hint: "Measure every centroid from the left face: the level rectangle starts where the upright one ends."
  no-transfer:
    instead: {I_xx: Ix_own, I_yy: Iy_own}
    hint: A piece whose centroid is off the axis adds its area times the offset squared to its own second moment.
examples:
  - given: {D: 150 mm, B: 120 mm, t_v: 15 mm, t_h: 20 mm}
    expect: {x_bar: 36.466 mm, y_bar: 43.621 mm, I_xx: 8.878e6 mm^4, I_yy: 5.8819e6 mm^4}
