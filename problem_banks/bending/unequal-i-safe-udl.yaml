id: bending.unequal-i-safe-udl
title: Safe uniform load on a cast-iron beam of unequal I-section
level: 3
minutes: 20
us_edition: true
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
  A cast-iron beam has an I-section with a top flange {b_top=} wide and {t_top=} thick, and a bottom flange {b_bot=}
  wide and {t_bot=} thick. The central web is {t_w=} thick, with a clear height of {h_w=} between the flanges. The beam
  is simply supported over a span of {L=} and is to carry a uniform load over the whole span. The tensile stress must
  not exceed {sigma_t=}.
figure:
  panels:
    - beam: {length: L, supports: {pin: 0, roller: L}, loads: {udl: [1, $w$]}}
    - size: [110, 130]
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
  M:
    say: >
      Plane sections stay plane, so stress is proportional to distance from the neutral axis. Adding up its moment over
      the section gives the bending equation, $\sigma = My/I$. A sagging moment stretches the bottom face, so the
      moment of resistance brings that face to the tensile limit
    is: sigma_t * I / y_bar
    unit: kN*m
  w:
    say: >
      Each reaction is $wL/2$. A uniform load causes its greatest moment at midspan, and this may just equal the moment
      of resistance
    figure:
      beam:
        {length: L, supports: {pin: 0, roller: L}, points: {A: 0, B: L}, loads: {udl: [1, $w$]}, reactions: names,
         cut: {at: [L / 2, $L/2$]}}
    from: M = w * L**2 / 8
    is: 8 * M / L**2
    unit: kN/m
  y_top:
    say: The rest of the depth is the distance from the neutral axis to the top face
    is: t_bot + h_w + t_top - y_bar
    unit: mm
  sigma_c:
    say: Stress is proportional to distance from the neutral axis, and the top face is the most compressed
    is: sigma_t * y_top / y_bar
    unit: MPa
    also: [w * L**2 / 8 * y_top / I]
solution_figures:
  section:
    {shape: i, width: b_top, flange: [t_top, null], web_depth: [h_w, null], web: t_w, bottom_width: b_bot,
     bottom_flange: [t_bot, null], axes: neutral, offsets: {bottom: "{y_bar}", top: "{y_top}"},
     stress: {is: sigma_t * (1 - y / y_bar), title: "Bending stress\n(tension positive)"}}
ask:
  y_bar: {prompt: the height of the neutral axis above the bottom face, marks: 2}
  I: {prompt: the second moment of area about the neutral axis, marks: 3}
  w: {prompt: "the greatest uniform load $w$ per unit length, including the beam's own weight", marks: 3}
  sigma_c: {prompt: the size of the greatest compressive stress under the greatest load, marks: 2, magnitude: true}
slips:
  mid-depth:
    instead: {y_bar: (t_bot + h_w + t_top) / 2}
    hint: The neutral axis passes through the centroid, which is not at mid-depth in this section.
  no-transfer:
    instead: {I: Ix_own}
    hint: A piece whose centroid is off the axis adds its area times the offset squared to its own second moment.
  limit-at-the-top:
    instead: {M: sigma_t * I / (t_bot + h_w + t_top - y_bar), sigma_c: sigma_t * y_bar / y_top}
    hint: A simply supported beam sags, so it is the bottom face that reaches the tensile limit.
examples:
  - given: {b_top: 80 mm, t_top: 20 mm, t_w: 20 mm, h_w: 200 mm, b_bot: 160 mm, t_bot: 40 mm, L: 5 m,
            sigma_t: 20 N/mm^2}
    expect: {y_bar: 90.667 mm, I: 9.6555e7 mm^4, w: 6.8156 kN/m, sigma_c: 37.353 MPa}
