id: bending.shear-t-section
title: Shear stress distribution in a T-section
level: 3
minutes: 20
us_edition: true
draw:
  b_f: {range: [100, 200], step: 10, unit: mm}
  t_f: {choose: [12, 15, 20, 25], unit: mm}
  t_w: {choose: [10, 12, 15, 20], unit: mm}
  h_w: {range: [120, 220], step: 10, unit: mm}
  V: {range: [30, 150], step: 5, unit: kN}
require: [20 MPa < tau_max < 100 MPa, y_top > 1.8 * t_f, t_w <= t_f]
statement: >
  A steel beam has a T-section. The flange, at the top, is {b_f=} wide and {t_f=} thick, and the central web is {t_w=}
  thick and extends {h_w=} below the flange. The section carries a vertical shear force of {V=}.
figure:
  section: {shape: tee, width: b_f, flange: t_f, web_depth: h_w, web: t_w}
steps:
  A_1: {is: b_f * t_f, unit: mm^2, quiet: true}
  y_1: {is: t_f / 2, unit: mm, quiet: true}
  A_2: {is: t_w * h_w, unit: mm^2, quiet: true}
  y_2: {is: t_f + h_w / 2, unit: mm, quiet: true}
  A: {is: A_1 + A_2, unit: mm^2, symbol: \Sigma A, quiet: true}
  Ay: {is: A_1 * y_1 + A_2 * y_2, unit: mm^3, symbol: \Sigma Ay, quiet: true}
  pieces:
    say: Split the section into rectangles, where $y$ is the depth of each one's centroid below the top face
    table:
      head: [Piece, $b \times d$, $A$, $y$, $Ay$]
      rows:
        - [Flange, "{b_f} × {t_f}", "{A_1}", "{y_1}", "{A_1 * y_1}"]
        - [Web, "{t_w} × {h_w}", "{A_2}", "{y_2}", "{A_2 * y_2}"]
        - [Sum, "", "{A}", "", "{Ay}"]
  y_top:
    say: The neutral axis passes through the centroid, so take moments of area about the top face
    is: Ay / A
    unit: mm
  Ix_1: {is: b_f * t_f**3 / 12, unit: mm^4, quiet: true}
  Ix_2: {is: t_w * h_w**3 / 12, unit: mm^4, quiet: true}
  Ix_own: {is: Ix_1 + Ix_2, unit: mm^4, symbol: \Sigma I_G, quiet: true}
  Ix_transfer:
    is: A_1 * (y_1 - y_top)**2 + A_2 * (y_2 - y_top)**2
    unit: mm^4
    symbol: \Sigma A(y - y_{\text{top}})^2
    quiet: true
  about_x:
    say: For the neutral axis, list each rectangle's second moment about its own centroid, and its offset from that axis
    table:
      head: [Piece, $I_G = bd^3/12$, '$y - y_{\text{top}}$', '$A(y - y_{\text{top}})^2$']
      rows:
        - [Flange, "{Ix_1}", "{y_1 - y_top}", "{A_1 * (y_1 - y_top)**2}"]
        - [Web, "{Ix_2}", "{y_2 - y_top}", "{A_2 * (y_2 - y_top)**2}"]
        - [Sum, "{Ix_own}", "", "{Ix_transfer}"]
  I:
    say: By the parallel-axis theorem, each piece adds its own second moment and its area times its offset squared
    is: Ix_own + Ix_transfer
    unit: mm^4
    also: [Ix_own + A_1 * y_1**2 + A_2 * y_2**2 - A * y_top**2]
  Q_f:
    say: >
      The shear formula, $\tau = VQ/(Ib)$, comes from the lengthwise balance of the piece beyond a level cut of width
      $b$. At the junction, the area beyond the cut is the flange, so take its first moment about the neutral axis
    is: b_f * t_f * (y_top - t_f / 2)
    unit: mm^3
  tau_flange:
    say: Just inside the flange, the shear formula spreads the shear flow $VQ/I$ over the width of the flange
    is: V * Q_f / (I * b_f)
    unit: MPa
  tau_web:
    say: Just inside the web the shear flow is the same but the width is far less, so the stress jumps
    is: tau_flange * b_f / t_w
    unit: MPa
  Q_NA:
    cases:
      - when: y_top >= t_f
        say: At the neutral axis either side gives the same first moment, and the web below it is the simpler
        is: t_w * (t_f + h_w - y_top)**2 / 2
      - say: The neutral axis lies in the flange, so take the first moment of the flange above it
        is: b_f * y_top**2 / 2
    unit: mm^3
  tau_max:
    say: Apply the shear formula at the neutral axis, with the width of the section there
    is: V * Q_NA / (I * (t_w if y_top >= t_f else b_f))
    unit: MPa
    also:
      - V * (Q_f + t_w * (y_top - t_f)**2 / 2) / (I * t_w)
      - tau_web + V * (y_top - t_f)**2 / (2 * I)
      - tau_web * Q_NA / Q_f
solution_figures:
  section:
    {shape: tee, width: b_f, flange: t_f, web_depth: [h_w, null], web: t_w, axes: neutral,
     offsets: {top: "{y_top}", bottom: "{t_f + h_w - y_top}"},
     stress: {is: V * y * (2 * (h_w + t_f - y_top) - y) / (2 * I) if y < h_w
                  else V * (y_top**2 - (y - h_w - t_f + y_top)**2) / (2 * I), title: Shear stress}}
ask:
  y_top: {prompt: the depth of the neutral axis below the top face, marks: 2}
  I: {prompt: the second moment of area about the neutral axis, marks: 3}
  tau_flange:
    prompt: the shear stress in the flange where it meets the web, averaged across the width of the flange
    marks: 2
    magnitude: true
  tau_web: {prompt: the shear stress in the web where it meets the flange, magnitude: true}
  tau_max: {prompt: the shear stress at the neutral axis, marks: 2, magnitude: true}
slips:
  flange-width-in-web:
    instead: {tau_web: tau_flange, tau_max: tau_max * t_w / b_f}
    hint: In $VQ/(Ib)$, $b$ is the width of the layer that is cut, which in the web is its thickness.
  mid-depth:
    instead: {y_top: (t_f + h_w) / 2}
    hint: The neutral axis passes through the centroid, which is not at mid-depth in this section.
  web-left-out:
    instead: {tau_max: tau_web}
    hint: At the neutral axis, $Q$ includes the web between the axis and the flange as well as the flange.
examples:
  - given: {b_f: 200 mm, t_f: 50 mm, t_w: 50 mm, h_w: 150 mm, V: 180 kN}
    expect: {y_top: 67.857 mm, I: 5.9003e7 mm^4, tau_flange: 6.5372 MPa, tau_web: 26.149 MPa, tau_max: 26.635 MPa}
