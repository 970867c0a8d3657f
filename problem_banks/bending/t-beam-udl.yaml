id: bending.t-beam-udl
title: Tensile and compressive stresses in a T-beam
level: 2
minutes: 18
us_edition: true
draw:
  b_f: {range: [100, 200], step: 10, unit: mm}
  t_f: {choose: [12, 15, 20, 25], unit: mm}
  t_w: {choose: [10, 12, 15, 20], unit: mm}
  h_w: {range: [120, 220], step: 10, unit: mm}
  L: {range: [14 * h_w, 26 * h_w], step: 0.25, unit: m}
  w: {range: [3, 20], step: 1, unit: kN/m}
require: [60 MPa < sigma_t < 190 MPa, t_w <= t_f]
statement: >
  A steel beam has a T-section. The flange, at the top, is {b_f=} wide and {t_f=} thick, and the central web is {t_w=}
  thick and extends {h_w=} below the flange. The beam is simply supported over a span of {L=} and carries a uniform
  load of {w=}, which includes its own weight, over the whole span.
figure:
  panels:
    - beam: {length: L, supports: {pin: 0, roller: L}, loads: {udl: w}}
    - size: [110, 130]
      section: {shape: tee, width: b_f, flange: t_f, web_depth: h_w, web: t_w}
steps:
  A_1: {is: b_f * t_f, unit: mm^2, quiet: true}
  y_1: {is: h_w + t_f / 2, unit: mm, quiet: true}
  A_2: {is: t_w * h_w, unit: mm^2, quiet: true}
  y_2: {is: h_w / 2, unit: mm, quiet: true}
  A: {is: A_1 + A_2, unit: mm^2, symbol: \Sigma A, quiet: true}
  Ay: {is: A_1 * y_1 + A_2 * y_2, unit: mm^3, symbol: \Sigma Ay, quiet: true}
  pieces:
    say: Split the section into rectangles, where $y$ is the height of each one's centroid above the foot of the web
    table:
      head: [Piece, $b \times d$, $A$, $y$, $Ay$]
      rows:
        - [Flange, "{b_f} × {t_f}", "{A_1}", "{y_1}", "{A_1 * y_1}"]
        - [Web, "{t_w} × {h_w}", "{A_2}", "{y_2}", "{A_2 * y_2}"]
        - [Sum, "", "{A}", "", "{Ay}"]
  y_bar:
    say: The neutral axis passes through the centroid, so take moments of area about the foot of the web
    is: Ay / A
    unit: mm
  Ix_1: {is: b_f * t_f**3 / 12, unit: mm^4, quiet: true}
  Ix_2: {is: t_w * h_w**3 / 12, unit: mm^4, quiet: true}
  Ix_own: {is: Ix_1 + Ix_2, unit: mm^4, symbol: \Sigma I_G, quiet: true}
  Ix_transfer:
    is: A_1 * (y_1 - y_bar)**2 + A_2 * (y_2 - y_bar)**2
    unit: mm^4
    symbol: \Sigma A(y - \bar y)^2
    quiet: true
  about_x:
    say: For the neutral axis, list each rectangle's second moment about its own centroid, and its offset from that axis
    table:
      head: [Piece, $I_G = bd^3/12$, $y - \bar y$, $A(y - \bar y)^2$]
      rows:
        - [Flange, "{Ix_1}", "{y_1 - y_bar}", "{A_1 * (y_1 - y_bar)**2}"]
        - [Web, "{Ix_2}", "{y_2 - y_bar}", "{A_2 * (y_2 - y_bar)**2}"]
        - [Sum, "{Ix_own}", "", "{Ix_transfer}"]
  I:
    say: By the parallel-axis theorem, each piece adds its own second moment and its area times its offset squared
    is: Ix_own + Ix_transfer
    unit: mm^4
    also: [Ix_own + A_1 * y_1**2 + A_2 * y_2**2 - A * y_bar**2]
  R_A: {say: "By symmetry, each support carries half of the load", is: w * L / 2, unit: kN}
  M_max:
    say: The moment is greatest at midspan, where the shear force is zero, so take moments of the left half about it
    figure:
      beam:
        {length: L, supports: {pin: 0, roller: L}, points: {A: 0, B: L}, loads: {udl: w}, reactions: names,
         cut: {at: [L / 2, $L/2$]}}
    from: M_max = R_A * (L / 2) - w * (L / 2) * (L / 4)
    is: w * L**2 / 8
    unit: kN*m
  sigma_t:
    say: >
      Plane sections stay plane, so stress is proportional to distance from the neutral axis. Adding up its moment over
      the section gives the bending equation, $\sigma = My/I$. A sagging moment stretches the fibres below the neutral
      axis, and the foot of the web most of all
    is: M_max * y_bar / I
    unit: MPa
  y_top:
    say: The rest of the depth is the distance from the neutral axis to the top face
    is: h_w + t_f - y_bar
    unit: mm
  sigma_c:
    say: The fibres above the axis are compressed, and the top face most of all
    is: M_max * y_top / I
    unit: MPa
    also: [sigma_t * y_top / y_bar]
solution_figures:
  - beam:
      {length: L, supports: {pin: 0, roller: L}, loads: {udl: w},
       points: {A: 0, B: L}, reactions: values, diagrams: [shear, moment]}
  - section:
      {shape: tee, width: b_f, flange: t_f, web_depth: [h_w, null], web: t_w,
       axes: neutral, offsets: {bottom: "{y_bar}", top: "{y_top}"},
       stress: {is: sigma_t * (1 - y / y_bar), title: "Bending stress\n(tension positive)"}}
ask:
  y_bar: {prompt: the height of the neutral axis above the foot of the web, marks: 2}
  I: {prompt: the second moment of area about the neutral axis, marks: 3}
  sigma_t: {prompt: the greatest tensile stress, marks: 1.5, magnitude: true}
  sigma_c: {prompt: the size of the greatest compressive stress, marks: 1.5, magnitude: true}
slips:
  faces-swapped:
    instead: {sigma_t: right.sigma_c, sigma_c: right.sigma_t}
    hint: "Sketch the bent shape: the face on the outside of the curve is stretched, and the other is compressed."
  mid-depth:
    instead: {y_bar: (h_w + t_f) / 2}
    hint: The neutral axis passes through the centroid, which is not at mid-depth in this section.
  no-transfer:
    instead: {I: Ix_own}
    hint: A piece whose centroid is off the axis adds its area times the offset squared to its own second moment.
examples:
  - given: {b_f: 100 mm, t_f: 20 mm, t_w: 20 mm, h_w: 80 mm, L: 8 m, w: 1.5 kN/m}
    expect: {y_bar: 67.778 mm, I: 3.1422e6 mm^4, sigma_t: 258.84 MPa, sigma_c: 123.06 MPa}
