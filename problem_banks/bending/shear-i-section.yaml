id: bending.shear-i-section
title: Shear stress distribution in a symmetrical I-section
level: 2
minutes: 16
apart_from: [bending.i-beam-udl]
draw:
  D: {range: [240, 500], step: 20, unit: mm}
  B: {range: [0.4 * D, 0.65 * D], step: 10, unit: mm}
  t_f: {choose: [12, 15, 16, 20, 25], unit: mm}
  t_w: {choose: [8, 10, 12], unit: mm}
  V: {range: [50, 400], step: 10, unit: kN}
valid: [2 * t_f < D, t_w <= B]
require: [20 MPa < tau_max < 100 MPa, B <= 18 * t_f]
statement: >
  A steel beam has a symmetrical I-section, {D=} deep overall, with flanges {B=} wide and {t_f=} thick and an upright
  web {t_w=} thick. The section carries a vertical shear force of {V=}.
figure:
  section: {shape: i, width: B, depth: D, flange: t_f, web: t_w}
steps:
  h: {say: The web fills the depth between the two flanges, is: D - 2 * t_f, unit: mm}
  I:
    say: The enclosing rectangle and the voids beside the web are all centred on the neutral axis, so subtract the voids
    is: (B * D**3 - (B - t_w) * h**3) / 12
    unit: mm^4
  Q_f:
    say: >
      The shear formula, $\tau = VQ/(Ib)$, comes from the lengthwise balance of the piece beyond a level cut of width
      $b$. At the junction, the area beyond the cut is one flange, so take its first moment about the neutral axis
    is: B * t_f * (D - t_f) / 2
    unit: mm^3
  tau_flange:
    say: Just inside the flange, the shear formula spreads the shear flow $VQ/I$ over the width of the flange
    is: V * Q_f / (I * B)
    unit: MPa
  tau_web:
    say: Just inside the web the shear flow is the same but the width is far less, so the stress jumps
    is: tau_flange * B / t_w
    unit: MPa
  Q_NA:
    say: At the neutral axis, the area beyond the cut also includes half of the web
    is: Q_f + t_w * (h / 2) * (h / 4)
    unit: mm^3
  tau_max:
    say: The first moment is greatest there and the width is least, so this is the peak stress
    is: V * Q_NA / (I * t_w)
    unit: MPa
    also: [tau_web + V * h**2 / (8 * I), tau_web * Q_NA / Q_f]
solution_figures:
  section:
    {shape: i, width: B, depth: D, flange: t_f, web: t_w, axes: neutral,
     stress: {is: tau_max - V * (y - D / 2)**2 / (2 * I) if abs(2 * y - D) < h else V * y * (D - y) / (2 * I),
              title: Shear stress}}
ask:
  I: {prompt: the second moment of area about the neutral axis, marks: 2}
  tau_flange:
    prompt: the shear stress in the flange where it meets the web, averaged across the width of the flange
    marks: 2
    magnitude: true
  tau_web: {prompt: the shear stress in the web where it meets the flange, magnitude: true}
  tau_max: {prompt: the shear stress at the neutral axis, marks: 2, magnitude: true}
slips:
  flange-width-in-web:
    instead: {tau_web: tau_flange, tau_max: tau_max * t_w / B}
    hint: In $VQ/(Ib)$, $b$ is the width of the layer that is cut, which in the web is its thickness.
  web-left-out:
    instead: {tau_max: tau_web}
    hint: At the neutral axis, $Q$ includes the web between the axis and the flange as well as the flange.
  rectangle-factor:
    instead: {tau_max: 1.5 * V / (2 * B * t_f + t_w * h)}
    hint: One and a half times the mean holds only for a rectangle. Work out $VQ/(Ib)$ at the neutral axis.
examples:
  - given: {B: 150 mm, D: 300 mm, t_f: 20 mm, t_w: 10 mm, V: 100 kN}
    expect: {I: 1.3245e8 mm^4, tau_flange: 2.1141 MPa, tau_web: 31.711 MPa, tau_max: 38.091 MPa}
