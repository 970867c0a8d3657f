id: bending.shear-i-section
title: Shear stress distribution in a symmetrical I-section
level: 2
minutes: 16
draw:
  B: {range: [120, 200], step: 10, unit: mm}
  D: {range: [240, 400], step: 20, unit: mm}
  t_f: {choose: [12, 15, 20], unit: mm}
  t_w: {choose: [8, 10, 12], unit: mm}
  V: {range: [50, 250], step: 10, unit: kN}
valid: [2 * t_f < D, t_w <= B]
require: tau_max < 100 MPa
statement: >
  A steel I-beam is {D} deep overall, with flanges {B} wide and {t_f} thick and an upright web {t_w} thick. It carries
  a vertical shear force of {V}.
figure:
  section: {shape: i, width: B, depth: D, flange: t_f, web: t_w}
steps:
  h: {say: "The clear height of the web", is: "D - 2 * t_f", unit: mm}
  I: {say: "Take the two voids from the enclosing rectangle", is: "(B * D**3 - (B - t_w) * h**3) / 12", unit: mm^4}
  Q: {say: "The first moment of one flange about the neutral axis", is: "B * t_f * (D - t_f) / 2", unit: mm^3}
  tau_flange: {say: "Use the shear formula with the width of the flange", is: "V * Q / (I * B)", unit: MPa}
  tau_web: {say: "The same shear flow crosses the narrow web", is: "tau_flange * B / t_w", unit: MPa}
  tau_max: {say: "At the neutral axis half the web adds to the first moment", is: "tau_web + V * h**2 / (8 * I)", unit: MPa}
solution_figures:
  section:
    {shape: i, width: B, depth: D, flange: t_f, web: t_w, axes: neutral,
     stress: {is: "tau_max - V * (y - D / 2)**2 / (2 * I) if abs(2 * y - D) < h else V * y * (D - y) / (2 * I)", title: Shear stress}}
ask:
  I: {prompt: "the second moment of area about the neutral axis", marks: 2}
  tau_flange: {prompt: "the shear stress in the flange at the junction, averaged across its width", marks: 2, magnitude: true}
  tau_web: {prompt: "the shear stress in the web at the junction", marks: 1, magnitude: true}
  tau_max: {prompt: "the shear stress at the neutral axis", marks: 2, magnitude: true}
slips:
  flange-width-in-web:
    instead: {tau_web: tau_flange}
    hint: Divide by the width of the layer that is cut.
  web-left-out:
    instead: {tau_max: tau_web}
    hint: The web above the neutral axis counts in the first moment.
  rectangle-factor:
    instead: {tau_max: 1.5 * V / (2 * B * t_f + t_w * h)}
    hint: That factor is for a rectangle.
examples:
  - given: {B: 150 mm, D: 300 mm, t_f: 20 mm, t_w: 10 mm, V: 100 kN}
    expect: {I: 1.3245e8 mm^4, tau_flange: 2.1141 MPa, tau_web: 31.711 MPa, tau_max: 38.091 MPa}
