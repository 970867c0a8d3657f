id: sections.tee
title: Centroid and second moments of a T-section
level: 2
minutes: 14
draw:
  B: {range: [100, 200], step: 10, unit: mm}
  D: {range: [140, 220], step: 10, unit: mm}
  t_f: {choose: [12, 15, 20, 25], unit: mm}
  t_w: {choose: [8, 10, 12, 15, 20], unit: mm}
valid: [t_f < D, t_w <= B]
statement: A T-section is {D} deep overall. Its top flange is {B} wide and {t_f} thick, and its central web is {t_w} thick.
figure:
  section: {shape: tee, width: B, depth: D, flange: t_f, web: t_w}
steps:
  A_1: {is: B * t_f, unit: mm^2, quiet: true}
  y_1: {is: D - t_f / 2, unit: mm, quiet: true}
  A_2: {is: t_w * (D - t_f), unit: mm^2, quiet: true}
  y_2: {is: (D - t_f) / 2, unit: mm, quiet: true}
  pieces:
    say: Split the shape into simple pieces and locate the centroid of each
    table:
      head: [Piece, $A$, $y$]
      rows:
        - ["{if A_1 != 0}1: flange{end}", "{A_1}", "{y_1}"]
        - ["{if A_2 != 0}2: web{end}", "{A_2}", "{y_2}"]
  A: {say: The whole area, is: A_1 + A_2, unit: mm^2}
  y_bar:
    say: Take moments of area about the base
    is: (A_1 * y_1 + A_2 * y_2) / A
    unit: mm
  I_xx:
    say: Move each piece's own second moment to the centroid by the parallel-axis theorem
    is: B * t_f**3 / 12 + A_1 * (y_1 - y_bar)**2 + t_w * (D - t_f)**3 / 12 + A_2 * (y_2 - y_bar)**2
    unit: mm^4
  I_yy:
    say: Every piece is centred on this axis, so their own second moments add
    is: t_f * B**3 / 12 + (D - t_f) * t_w**3 / 12
    unit: mm^4
  Z_min: {say: The foot of the web is furthest from the centroid, is: I_xx / y_bar, unit: mm^3}
solution_figures:
  section: {shape: tee, width: B, depth: D, flange: t_f, web: t_w, axes: both, centroid: G}
ask:
  y_bar: {prompt: the height of the centroid above the bottom edge, marks: 2}
  I_xx: {prompt: the second moment of area about the horizontal centroidal axis, marks: 3}
  I_yy: {prompt: the second moment of area about the vertical centroidal axis, marks: 1}
  Z_min: {prompt: the smaller section modulus about the horizontal centroidal axis}
slips:
  no-transfer:
    instead: {I_xx: (B * t_f**3 + t_w * (D - t_f)**3) / 12}
    hint: A piece whose centroid is off the axis adds its area times the offset squared.
  overlap: {instead: {A_2: t_w * D, y_2: D / 2}, hint: The web stops at the underside of the flange.}
  mid-depth: {instead: {Z_min: 2 * I_xx / D}, hint: Measure to the extreme fibre from the centroid.}
examples:
  - given: {B: 120 mm, D: 150 mm, t_f: 20 mm, t_w: 20 mm}
    expect: {y_bar: 101 mm, I_xx: 1.0762e7 mm^4, I_yy: 2.9667e6 mm^4, Z_min: 1.0655e5 mm^3}
