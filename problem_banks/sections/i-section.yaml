id: sections.i-section
title: Second moments of a symmetrical I-section
level: 1
minutes: 12
us_edition: true
draw:
  D: {range: [160, 400], step: 10, unit: mm}
  B: {range: [0.4 * D, 0.8 * D], step: 10, unit: mm}
  t_f: {choose: [10, 12, 15, 16, 20, 25], unit: mm}
  t_w: {choose: [6, 8, 10, 12, 15], unit: mm}
valid: [2 * t_f < D, t_w <= B]
require: [t_w <= t_f, 6 <= B / t_f <= 20]
statement: >
  A symmetrical I-section is {D=} deep overall. Each flange is {B=} wide and {t_f=} thick, and the upright web is {t_w=}
  thick.
figure:
  section: {shape: i, width: B, depth: D, flange: t_f, web: t_w, axes: both}
steps:
  y_bar: {say: The centroid lies where the two axes of symmetry cross, is: D / 2, unit: mm}
  h: {say: The web fills the depth between the two flanges, is: D - 2 * t_f, unit: mm}
  A_f: {is: B * t_f, unit: mm^2, quiet: true}
  A_w: {is: t_w * h, unit: mm^2, quiet: true}
  I_f: {is: B * t_f**3 / 12, unit: mm^4, quiet: true}
  I_w: {is: t_w * h**3 / 12, unit: mm^4, quiet: true}
  e:
    say: Each flange's centroid is half its thickness in from the outer face, which gives its offset from $x\text{–}x$
    is: (D - t_f) / 2
    unit: mm
  pieces:
    say: List each rectangle's area, its second moment about its own centroid, and its transfer term
    table:
      head: [Piece, $b \times d$, $A$, $I = bd^3/12$, $Ae^2$]
      rows:
        - ["Each flange, $f$", "{B} × {t_f}", "{A_f}", "{I_f}", "{A_f * e**2}"]
        - ["Web, $w$", "{t_w} × {h}", "{A_w}", "{I_w}", 0]
  I_xx:
    say: The parallel-axis theorem moves the two flanges to $x\text{–}x$, on which the web is already centred
    is: 2 * (I_f + A_f * e**2) + I_w
    unit: mm^4
    also: [2 * (I_f + A_f * (y_bar - t_f / 2)**2) + I_w]
  I_yy:
    say: All three rectangles are centred on $y\text{–}y$, so their own second moments simply add
    is: 2 * t_f * B**3 / 12 + h * t_w**3 / 12
    unit: mm^4
  A: {say: The radius of gyration also needs the whole area, is: 2 * A_f + A_w, unit: mm^2}
  k_min:
    say: Since $I = Ak^2$, the lesser second moment gives the least radius of gyration
    is: sqrt(min(I_xx, I_yy) / A)
    unit: mm
    also: [sqrt(I_yy / A)]
ask:
  y_bar: {prompt: the height of the centroid above the bottom face}
  I_xx: {prompt: 'the second moment of area about the horizontal centroidal axis $x\text{–}x$', marks: 2}
  I_yy: {prompt: 'the second moment of area about the vertical centroidal axis $y\text{–}y$', marks: 2}
  k_min: {prompt: the least radius of gyration, marks: 2}
slips:
  no-transfer:
    instead: {I_xx: 2 * I_f + I_w}
    hint: A piece whose centroid is off the axis adds its area times the offset squared to its own second moment.
  transfer-to-wrong-axis:
    instead: {I_yy: I_yy + 2 * A_f * e**2}
    hint: >-
      The vertical offsets belong to $x\text{–}x$. Every piece is centred on $y\text{–}y$, so nothing is transferred to
      it.
  voids-central:
    instead: {I_yy: (D * B**3 - h * (B - t_w)**3) / 12}
    hint: >-
      The voids beside the web are not centred on $y\text{–}y$, so they cannot be subtracted as one central rectangle.
  greater-moment:
    instead: {k_min: sqrt(I_xx / A)}
    hint: The least radius of gyration comes from the lesser of the two second moments.
examples:
  - given: {B: 100 mm, D: 120 mm, t_f: 20 mm, t_w: 20 mm}
    expect: {y_bar: 60 mm, I_xx: 1.0987e7 mm^4, I_yy: 3.3867e6 mm^4, k_min: 24.592 mm}
  - given: {B: 200 cm, D: 400 cm, t_f: 20 cm, t_w: 20 cm}
    expect: {y_bar: 200 cm, I_xx: 3.6683e8 cm^4, I_yy: 2.6907e7 cm^4, k_min: 42.073 cm}
