id: bending.t-beam-udl
title: Tensile and compressive stresses in a T-beam
level: 2
minutes: 18
draw:
  b_f: {range: [100, 200], step: 10, unit: mm}
  t_f: {choose: [12, 15, 20, 25], unit: mm}
  t_w: {choose: [10, 12, 15, 20], unit: mm}
  h_w: {range: [120, 220], step: 10, unit: mm}
  L: {range: [3, 6], step: 0.5, unit: m}
  w: {range: [3, 15], step: 1, unit: kN/m}
require: 45 MPa < sigma_t < 240 MPa
statement: >
  A steel T-beam has a top flange {b_f} by {t_f} and a central web {t_w} thick that runs {h_w} below it. It is simply
  supported over {L} and carries {w}, including its own weight, on the whole span.
figure:
  panels:
    - beam: {length: L, supports: {pin: 0, roller: L}, loads: {udl: w}}
    - {section: {shape: tee, width: b_f, flange: t_f, web_depth: h_w, web: t_w}, size: [110, 130]}
steps:
  A_1: {is: t_w * h_w, unit: mm^2, quiet: true}
  y_1: {is: h_w / 2, unit: mm, quiet: true}
  A_2: {is: b_f * t_f, unit: mm^2, quiet: true}
  y_2: {is: h_w + t_f / 2, unit: mm, quiet: true}
  pieces:
    say: Split the shape into simple pieces and locate the centroid of each
    table:
      head: [Piece, $A$, $y$]
      rows:
        - ["{if A_1 != 0}1: web{end}", "{A_1}", "{y_1}"]
        - ["{if A_2 != 0}2: flange{end}", "{A_2}", "{y_2}"]
  A: {say: The whole area, is: A_1 + A_2, unit: mm^2}
  y_bar:
    say: Take moments of area about the base
    is: (A_1 * y_1 + A_2 * y_2) / A
    unit: mm
  I:
    say: Move each piece's own second moment to the centroid by the parallel-axis theorem
    is: t_w * h_w**3 / 12 + A_1 * (y_1 - y_bar)**2 + b_f * t_f**3 / 12 + A_2 * (y_2 - y_bar)**2
    unit: mm^4
  M_max: {say: "The bending moment is greatest at midspan", is: "w * L**2 / 8", unit: kN*m}
  sigma_t: {say: "Sagging stretches the foot of the web", is: "M_max * y_bar / I", unit: MPa}
  sigma_c: {say: "It compresses the top face", is: "M_max * (h_w + t_f - y_bar) / I", unit: MPa}
solution_figures:
  section:
    {shape: tee, width: b_f, flange: t_f, web_depth: h_w, web: t_w, axes: neutral,
     stress: {is: "sigma_t * (1 - y / y_bar)", title: Bending stress}}
ask:
  y_bar: {prompt: "the height of the neutral axis above the bottom face", marks: 2}
  I: {prompt: "the second moment of area about the neutral axis", marks: 3}
  sigma_t: {prompt: "the greatest tensile stress", marks: 1.5, magnitude: true}
  sigma_c: {prompt: "the greatest compressive stress", marks: 1.5, magnitude: true}
slips:
  faces-swapped:
    instead: {sigma_t: right.sigma_c, sigma_c: right.sigma_t}
    hint: Sketch the bent shape to see which face is stretched.
  mid-depth:
    instead: {y_bar: (h_w + t_f) / 2}
    hint: The neutral axis passes through the centroid.
  no-transfer:
    instead: {I: (t_w * h_w**3 + b_f * t_f**3) / 12}
    hint: Use the parallel-axis theorem for each rectangle.
examples:
  - given: {b_f: 100 mm, t_f: 20 mm, t_w: 20 mm, h_w: 80 mm, L: 8 m, w: 1.5 kN/m}
    expect: {y_bar: 67.778 mm, I: 3.1422e6 mm^4, sigma_t: 258.84 MPa, sigma_c: 123.06 MPa}
