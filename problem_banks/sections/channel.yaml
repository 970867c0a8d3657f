id: sections.channel
title: Centroid and second moments of a channel
level: 2
minutes: 16
draw:
  B: {range: [70, 120], step: 5, unit: mm}
  D: {range: [150, 240], step: 10, unit: mm}
  t_f: {choose: [10, 12, 15, 20], unit: mm}
  t_w: {choose: [8, 10, 12, 15], unit: mm}
valid: [2 * t_f < D, t_w < B]
statement: A channel, {D} deep overall, has a web {t_w} thick on the left and two flanges {t_f} thick and {B} wide overall.
figure:
  section: {shape: channel, width: B, depth: D, flange: t_f, web: t_w}
steps:
  h: {say: The clear height of the web, is: D - 2 * t_f, unit: mm}
  A_f: {say: The area of both flanges, is: 2 * B * t_f, unit: mm^2}
  A_w: {say: The area of the web between them, is: h * t_w, unit: mm^2}
  x_bar: {say: Take moments of area about the back of the web, is: (A_f * B / 2 + A_w * t_w / 2) / (A_f + A_w), unit: mm}
  y_bar: {say: The centroid lies on the axis of symmetry, is: D / 2, unit: mm}
  I_xx: {say: Take the void from the enclosing rectangle, is: (B * D**3 - (B - t_w) * h**3) / 12, unit: mm^4}
  I_yy:
    say: Move each piece's own second moment to the centroid by the parallel-axis theorem
    is: A_f * B**2 / 12 + A_f * (B / 2 - x_bar)**2 + A_w * t_w**2 / 12 + A_w * (x_bar - t_w / 2)**2
    unit: mm^4
solution_figures:
  section: {shape: channel, width: B, depth: D, flange: t_f, web: t_w, axes: both, centroid: G}
ask:
  x_bar: {prompt: the distance of the centroid from the leftmost point or edge, marks: 2}
  y_bar: {prompt: the height of the centroid above the bottom edge, marks: 1}
  I_xx: {prompt: the second moment of area about the horizontal centroidal axis, marks: 2}
  I_yy: {prompt: the second moment of area about the vertical centroidal axis, marks: 2}
slips:
  no-transfer:
    instead: {I_yy: (A_f * B**2 + A_w * t_w**2) / 12}
    hint: A piece whose centroid is off the axis adds its area times the offset squared.
  corners-twice: {instead: {A_w: D * t_w}, hint: Each corner belongs to only one piece.}
examples:
  - given: {B: 120 mm, D: 150 mm, t_f: 30 mm, t_w: 40 mm}
    expect: {x_bar: 46.667 mm, y_bar: 75 mm, I_xx: 2.889e7 mm^4, I_yy: 1.296e7 mm^4}
