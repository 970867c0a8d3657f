id: sections.i-section
title: Second moments of a symmetrical I-section
level: 1
minutes: 12
draw:
  B: {range: [100, 180], step: 10, unit: mm}
  D: {range: [200, 340], step: 10, unit: mm}
  t_f: {choose: [10, 12, 15, 20], unit: mm}
  t_w: {choose: [8, 10, 12], unit: mm}
valid: [2 * t_f < D, t_w <= B]
statement: An I-section is {D} deep overall. Each flange is {B} wide and {t_f} thick, and the upright web is {t_w} thick.
figure:
  section: {shape: i, width: B, depth: D, flange: t_f, web: t_w}
steps:
  h: {say: The clear height of the web, is: D - 2 * t_f, unit: mm}
  y_bar: {say: The centroid lies on both axes of symmetry, is: D / 2, unit: mm}
  I_xx: {say: Take the two voids from the enclosing rectangle. All are centred on this axis, is: (B * D**3 - (B - t_w) * h**3) / 12, unit: mm^4}
  I_yy: {say: Add the flanges and the web. All are centred on this axis, is: (2 * t_f * B**3 + h * t_w**3) / 12, unit: mm^4}
  A: {say: The area, is: 2 * B * t_f + h * t_w, unit: mm^2}
  k_min: {say: The lesser second moment gives the least radius of gyration, is: "sqrt(min(I_xx, I_yy) / A)", unit: mm}
ask:
  y_bar: {prompt: the height of the centroid above the bottom edge, marks: 1}
  I_xx: {prompt: the second moment of area about the horizontal centroidal axis, marks: 2}
  I_yy: {prompt: the second moment of area about the vertical centroidal axis, marks: 2}
  k_min: {prompt: the least radius of gyration, marks: 2}
slips:
  no-transfer:
    instead: {I_xx: (2 * B * t_f**3 + t_w * h**3) / 12}
    hint: A piece whose centroid is off the axis adds its area times the offset squared.
  voids-central: {instead: {I_yy: (D * B**3 - h * (B - t_w)**3) / 12}, hint: The voids are not centred on the vertical axis.}
  greater-moment: {instead: {k_min: sqrt(I_xx / A)}, hint: Use the lesser second moment.}
examples:
  - given: {B: 100 mm, D: 120 mm, t_f: 20 mm, t_w: 20 mm}
    expect: {y_bar: 60 mm, I_xx: 1.0987e7 mm^4, I_yy: 3.3867e6 mm^4, k_min: 24.592 mm}
  - given: {B: 200 cm, D: 400 cm, t_f: 20 cm, t_w: 20 cm}
    expect: {y_bar: 200 cm, I_xx: 3.6683e8 cm^4, I_yy: 2.6907e7 cm^4, k_min: 42.073 cm}
