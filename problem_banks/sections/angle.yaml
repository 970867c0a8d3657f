id: sections.angle
title: Centroid and second moments of an L-section
level: 2
minutes: 16
draw:
  D: {range: [90, 160], step: 10, unit: mm}
  B: {range: [80, 130], step: 10, unit: mm}
  t_v: {choose: [8, 10, 12, 15, 20], unit: mm}
  t_h: {choose: [8, 10, 12, 15, 20], unit: mm}
valid: [t_v < B, t_h < D]
statement: >
  An L-section has its heel at the bottom left. The upright leg is {D} high and {t_v} thick, and the level leg is {B} long
  and {t_h} thick. Both lengths are overall.
figure:
  section: {shape: angle, width: B, depth: D, flange: t_h, web: t_v}
steps:
  A_1: {is: t_v * D, unit: mm^2, quiet: true}
  x_1: {is: t_v / 2, unit: mm, quiet: true}
  y_1: {is: D / 2, unit: mm, quiet: true}
  A_2: {is: (B - t_v) * t_h, unit: mm^2, quiet: true}
  x_2: {is: (B + t_v) / 2, unit: mm, quiet: true}
  y_2: {is: t_h / 2, unit: mm, quiet: true}
  pieces:
    say: Split the shape into simple pieces and locate the centroid of each
    table:
      head: [Piece, $A$, $x$, $y$]
      rows:
        - ["{if A_1 != 0}1: upright leg{end}", "{A_1}", "{x_1}", "{y_1}"]
        - ["{if A_2 != 0}2: rest of level leg{end}", "{A_2}", "{x_2}", "{y_2}"]
  A: {say: The whole area, is: A_1 + A_2, unit: mm^2}
  x_bar:
    say: Take moments of area about the left edge
    is: (A_1 * x_1 + A_2 * x_2) / A
    unit: mm
  y_bar:
    say: Take moments of area about the base
    is: (A_1 * y_1 + A_2 * y_2) / A
    unit: mm
  I_xx:
    say: Move each piece's own second moment to the centroid by the parallel-axis theorem
    is: t_v * D**3 / 12 + A_1 * (y_1 - y_bar)**2 + (B - t_v) * t_h**3 / 12 + A_2 * (y_2 - y_bar)**2
    unit: mm^4
  I_yy:
    say: Move each piece's own second moment to the centroid by the parallel-axis theorem
    is: D * t_v**3 / 12 + A_1 * (x_1 - x_bar)**2 + t_h * (B - t_v)**3 / 12 + A_2 * (x_2 - x_bar)**2
    unit: mm^4
solution_figures:
  section: {shape: angle, width: B, depth: D, flange: t_h, web: t_v, axes: both, centroid: G}
ask:
  x_bar: {prompt: the distance of the centroid from the leftmost point or edge, marks: 1.5}
  y_bar: {prompt: the height of the centroid above the bottom edge, marks: 1.5}
  I_xx: {prompt: the second moment of area about the horizontal centroidal axis, marks: 2}
  I_yy: {prompt: the second moment of area about the vertical centroidal axis, marks: 2}
slips:
  corner-twice: {instead: {A_2: B * t_h, x_2: B / 2}, hint: The corner belongs to only one leg.}
  leg-not-moved: {instead: {x_2: (B - t_v) / 2}, hint: Measure every centroid from the same edge.}
  no-transfer:
    instead: {I_xx: (t_v * D**3 + (B - t_v) * t_h**3) / 12, I_yy: (D * t_v**3 + t_h * (B - t_v)**3) / 12}
    hint: A piece whose centroid is off the axis adds its area times the offset squared.
examples:
  - given: {D: 150 mm, B: 120 mm, t_v: 15 mm, t_h: 20 mm}
    expect: {x_bar: 36.466 mm, y_bar: 43.621 mm, I_xx: 8.878e6 mm^4, I_yy: 5.8819e6 mm^4}
