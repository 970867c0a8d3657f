id: bending.unequal-i-safe-udl
title: Safe uniform load on a cast-iron beam of unequal I-section
level: 3
minutes: 20
draw:
  b_top: {range: [60, 100], step: 10, unit: mm}
  t_top: {choose: [20, 25, 30], unit: mm}
  t_w: {choose: [20, 25], unit: mm}
  h_w: {range: [160, 260], step: 20, unit: mm}
  b_bot: {range: [140, 220], step: 20, unit: mm}
  t_bot: {choose: [30, 40], unit: mm}
  L: {range: [3, 6], step: 0.5, unit: m}
  sigma_t: {range: [20, 40], step: 5, unit: MPa}
statement: >
  A cast-iron beam has an I-section with a top flange {b_top} by {t_top}, a central web {t_w} thick with a clear
  height of {h_w}, and a bottom flange {b_bot} by {t_bot}. It is simply supported over {L}, and its tensile stress
  must not exceed {sigma_t}.
figure:
  panels:
    - beam: {length: L, supports: {pin: 0, roller: L}, loads: {udl: [1, $w$]}}
    - {section: {shape: i, width: b_top, flange: t_top, web_depth: h_w, web: t_w, bottom_width: b_bot, bottom_flange: t_bot}, size: [110, 130]}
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
  M: {say: "Sagging stretches the bottom face", is: "sigma_t * I / y_bar", unit: kN*m}
  w: {say: "This is the moment $wL^2/8$ at midspan", is: "8 * M / L**2", unit: kN/m}
  sigma_c: {say: "Stress is proportional to the distance from the neutral axis", is: "sigma_t * (D - y_bar) / y_bar", unit: MPa}
solution_figures:
  section:
    {shape: i, width: b_top, flange: t_top, web_depth: h_w, web: t_w, bottom_width: b_bot, bottom_flange: t_bot, axes: neutral,
     stress: {is: "sigma_t * (1 - y / y_bar)", title: Bending stress}}
ask:
  y_bar: {prompt: "the height of the neutral axis above the bottom face", marks: 2}
  I: {prompt: "the second moment of area about the neutral axis", marks: 3}
  w: {prompt: "the greatest uniform load on the whole span, including the beam's weight", marks: 3}
  sigma_c: {prompt: "the greatest compressive stress under the greatest uniform load", marks: 2, magnitude: true}
slips:
  mid-depth:
    instead: {y_bar: (t_bot + h_w + t_top) / 2}
    hint: The neutral axis passes through the centroid.
  no-transfer:
    instead: {I: (b_bot * t_bot**3 + t_w * h_w**3 + b_top * t_top**3) / 12}
    hint: Use the parallel-axis theorem for each rectangle.
  limit-at-the-top:
    instead: {M: sigma_t * I / (D - y_bar)}
    hint: Sketch the bent shape to see which face is stretched.
examples:
  - given: {b_top: 80 mm, t_top: 20 mm, t_w: 20 mm, h_w: 200 mm, b_bot: 160 mm, t_bot: 40 mm, L: 5 m, sigma_t: 20 N/mm^2}
    expect: {y_bar: 90.667 mm, I: 9.6555e7 mm^4, w: 6.8156 kN/m, sigma_c: 37.353 MPa}
