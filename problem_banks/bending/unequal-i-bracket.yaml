id: bending.unequal-i-bracket
title: Stresses in a bracket of unequal I-section
level: 2
minutes: 18
us_edition: true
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
  A cast-iron cantilever bracket has an I-section with a top flange {b_top=} wide and {t_top=} thick, and a bottom
  flange {b_bot=} wide and {t_bot=} thick. The central web is {t_w=} thick, with a clear height of {h_w=} between the
  flanges. The section carries a hogging bending moment of {M=}, which stretches the top.
figure:
  section:
    {shape: i, width: b_top, flange: t_top, web_depth: h_w, web: t_w, bottom_width: b_bot,
     bottom_flange: t_bot}
steps:
  A_1: {is: b_top * t_top, unit: mm^2, quiet: true}
  y_1: {is: t_bot + h_w + t_top / 2, unit: mm, quiet: true}
  A_2: {is: t_w * h_w, unit: mm^2, quiet: true}
  y_2: {is: t_bot + h_w / 2, unit: mm, quiet: true}
  A_3: {is: b_bot * t_bot, unit: mm^2, quiet: true}
  y_3: {is: t_bot / 2, unit: mm, quiet: true}
  A: {is: A_1 + A_2 + A_3, unit: mm^2, symbol: \Sigma A, quiet: true}
  Ay: {is: A_1 * y_1 + A_2 * y_2 + A_3 * y_3, unit: mm^3, symbol: \Sigma Ay, quiet: true}
  pieces:
    say: Split the section into rectangles, where $y$ is the height of each one's centroid above the bottom face
    table:
      head: [Piece, $b \times d$, $A$, $y$, $Ay$]
      rows:
        - [Top flange, "{b_top} × {t_top}", "{A_1}", "{y_1}", "{A_1 * y_1}"]
        - [Web, "{t_w} × {h_w}", "{A_2}", "{y_2}", "{A_2 * y_2}"]
        - [Bottom flange, "{b_bot} × {t_bot}", "{A_3}", "{y_3}", "{A_3 * y_3}"]
        - [Sum, "", "{A}", "", "{Ay}"]
  y_bar:
    say: The neutral axis passes through the centroid, so take moments of area about the bottom face
    is: Ay / A
    unit: mm
  Ix_1: {is: b_top * t_top**3 / 12, unit: mm^4, quiet: true}
  Ix_2: {is: t_w * h_w**3 / 12, unit: mm^4, quiet: true}
  Ix_3: {is: b_bot * t_bot**3 / 12, unit: mm^4, quiet: true}
  Ix_own: {is: Ix_1 + Ix_2 + Ix_3, unit: mm^4, symbol: \Sigma I_G, quiet: true}
  Ix_transfer:
    is: A_1 * (y_1 - y_bar)**2 + A_2 * (y_2 - y_bar)**2 + A_3 * (y_3 - y_bar)**2
    unit: mm^4
    symbol: \Sigma A(y - \bar y)^2
    quiet: true
  about_x:
    say: For the neutral axis, list each rectangle's second moment about its own centroid, and its offset from that axis
    table:
      head: [Piece, $I_G = bd^3/12$, $y - \bar y$, $A(y - \bar y)^2$]
      rows:
        - [Top flange, "{Ix_1}", "{y_1 - y_bar}", "{A_1 * (y_1 - y_bar)**2}"]
        - [Web, "{Ix_2}", "{y_2 - y_bar}", "{A_2 * (y_2 - y_bar)**2}"]
        - [Bottom flange, "{Ix_3}", "{y_3 - y_bar}", "{A_3 * (y_3 - y_bar)**2}"]
        - [Sum, "{Ix_own}", "", "{Ix_transfer}"]
  I:
    say: By the parallel-axis theorem, each piece adds its own second moment and its area times its offset squared
    is: Ix_own + Ix_transfer
    unit: mm^4
    also: [Ix_own + A_1 * y_1**2 + A_2 * y_2**2 + A_3 * y_3**2 - A * y_bar**2]
  y_top:
    say: The rest of the depth is the distance from the neutral axis to the top face
    is: t_bot + h_w + t_top - y_bar
    unit: mm
  sigma_t:
    say: >
      Plane sections stay plane, so stress is proportional to distance from the neutral axis. Adding up its moment over
      the section gives the bending equation, $\sigma = My/I$. A hogging moment stretches the fibres above the neutral
      axis, and the top face most of all
    is: M * y_top / I
    unit: MPa
  sigma_c:
    say: It compresses the fibres below the axis, and the bottom face most of all
    is: M * y_bar / I
    unit: MPa
    also: [sigma_t * y_bar / y_top]
solution_figures:
  section:
    {shape: i, width: b_top, flange: [t_top, null], web_depth: [h_w, null], web: t_w, bottom_width: b_bot,
     bottom_flange: [t_bot, null], axes: neutral, offsets: {bottom: "{y_bar}", top: "{y_top}"},
     stress: {is: sigma_c * (y / y_bar - 1), title: "Bending stress\n(tension positive)"}}
ask:
  y_bar: {prompt: the height of the neutral axis above the bottom face, marks: 2}
  I: {prompt: the second moment of area about the neutral axis, marks: 3}
  sigma_t: {prompt: the greatest tensile stress, marks: 2, magnitude: true}
  sigma_c: {prompt: the size of the greatest compressive stress, marks: 1, magnitude: true}
slips:
  mid-depth:
    instead: {y_bar: (t_bot + h_w + t_top) / 2}
    hint: The neutral axis passes through the centroid, which is not at mid-depth in this section.
  no-transfer:
    instead: {I: Ix_own}
    hint: A piece whose centroid is off the axis adds its area times the offset squared to its own second moment.
  faces-swapped:
    instead: {sigma_t: right.sigma_c, sigma_c: right.sigma_t}
    hint: "Sketch the bent shape: the face on the outside of the curve is stretched, and the other is compressed."
examples:
  - given: {b_top: 200 mm, t_top: 50 mm, t_w: 50 mm, h_w: 200 mm, b_bot: 130 mm, t_bot: 50 mm, M: 40e6 N*mm}
    expect: {y_bar: 166.51 mm, I: 2.8736e8 mm^4, sigma_t: 18.582 MPa, sigma_c: 23.178 MPa}
