id: bending.unequal-i-bracket
title: Stresses in a bracket of unequal I-section
level: 2
minutes: 18
draw:
  b_top: {range: [160, 240], step: 20, unit: mm}
  t_top: {choose: [30, 40, 50], unit: mm}
  t_w: {choose: [25, 30, 40], unit: mm}
  h_w: {range: [160, 240], step: 20, unit: mm}
  b_bot: {range: [80, 120], step: 10, unit: mm}
  t_bot: {choose: [30, 40], unit: mm}
  M: {range: [15, 60], step: 5, unit: kN*m}
require: sigma_t < 40 MPa
statement: >
  A cast-iron bracket has an I-section with a top flange {b_top} by {t_top}, a central web {t_w} thick with a clear
  height of {h_w}, and a bottom flange {b_bot} by {t_bot}. It carries a hogging moment of {M}.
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
  I:
    say: Move each piece's own second moment to the centroid by the parallel-axis theorem
    is: b_bot * t_bot**3 / 12 + A_1 * (y_1 - y_bar)**2 + t_w * h_w**3 / 12 + A_2 * (y_2 - y_bar)**2 + b_top * t_top**3 / 12 + A_3 * (y_3 - y_bar)**2
    unit: mm^4
  D: {say: "The overall depth", is: "t_bot + h_w + t_top", unit: mm}
  sigma_t: {say: "Hogging stretches the top face", is: "M * (D - y_bar) / I", unit: MPa}
  sigma_c: {say: "It compresses the bottom face", is: "M * y_bar / I", unit: MPa}
solution_figures:
  section:
    {shape: i, width: b_top, flange: t_top, web_depth: h_w, web: t_w, bottom_width: b_bot, bottom_flange: t_bot, axes: neutral,
     stress: {is: "sigma_c * (y / y_bar - 1)", title: Bending stress}}
ask:
  y_bar: {prompt: "the height of the neutral axis above the bottom face", marks: 2}
  I: {prompt: "the second moment of area about the neutral axis", marks: 3}
  sigma_t: {prompt: "the greatest tensile stress", marks: 1.5, magnitude: true}
  sigma_c: {prompt: "the greatest compressive stress", marks: 1.5, magnitude: true}
slips:
  mid-depth:
    instead: {y_bar: (t_bot + h_w + t_top) / 2}
    hint: The neutral axis passes through the centroid.
  no-transfer:
    instead: {I: (b_bot * t_bot**3 + t_w * h_w**3 + b_top * t_top**3) / 12}
    hint: Use the parallel-axis theorem for each rectangle.
  faces-swapped:
    instead: {sigma_t: right.sigma_c, sigma_c: right.sigma_t}
    hint: Sketch the bent shape to see which face is stretched.
examples:
  - given: {b_top: 200 mm, t_top: 50 mm, t_w: 50 mm, h_w: 200 mm, b_bot: 130 mm, t_bot: 50 mm, M: 40e6 N*mm}
    expect: {y_bar: 166.51 mm, I: 2.8736e8 mm^4, sigma_t: 18.582 MPa, sigma_c: 23.178 MPa}
