id: bending.shear-t-section
title: Shear stress distribution in a T-section
level: 3
minutes: 20
draw:
  b_f: {range: [100, 200], step: 10, unit: mm}
  t_f: {choose: [12, 15, 20, 25], unit: mm}
  t_w: {choose: [10, 12, 15, 20], unit: mm}
  h_w: {range: [120, 220], step: 10, unit: mm}
  V: {range: [30, 120], step: 5, unit: kN}
require: tau_max < 100 MPa and y_top > 1.8 * t_f
statement: >
  A steel T-beam has a top flange {b_f} by {t_f} and a central web {t_w} thick that runs {h_w} below it. It carries a
  vertical shear force of {V}.
figure:
  section: {shape: tee, width: b_f, flange: t_f, web_depth: h_w, web: t_w}
steps:
  A_f: {say: "The area of the flange", is: "b_f * t_f", unit: mm^2}
  A_w: {say: "The area of the web", is: "t_w * h_w", unit: mm^2}
  y_top: {say: "Take moments of area about the top face", is: "(A_f * t_f / 2 + A_w * (t_f + h_w / 2)) / (A_f + A_w)", unit: mm}
  I: {say: "Use the parallel-axis theorem for each rectangle", is: "A_f * t_f**2 / 12 + A_f * (y_top - t_f / 2)**2 + A_w * h_w**2 / 12 + A_w * (t_f + h_w / 2 - y_top)**2", unit: mm^4}
  tau_flange: {say: "Use $VQ/(Ib)$ with the first moment of the flange", is: "V * A_f * (y_top - t_f / 2) / (I * b_f)", unit: MPa}
  tau_web: {say: "The same shear flow crosses the narrow web", is: "tau_flange * b_f / t_w", unit: MPa}
  tau_max: {say: "At the neutral axis take the first moment of one side", is: "V * (t_f + h_w - y_top)**2 / (2 * I) if y_top >= t_f else V * y_top**2 / (2 * I)", unit: MPa}
solution_figures:
  section:
    {shape: tee, width: b_f, flange: t_f, web_depth: h_w, web: t_w, axes: neutral,
     stress: {is: "V * y * (2 * (h_w + t_f - y_top) - y) / (2 * I) if y < h_w else V * (y_top**2 - (y - h_w - t_f + y_top)**2) / (2 * I)", title: Shear stress}}
ask:
  y_top: {prompt: "the depth of the neutral axis below the top face", marks: 2}
  I: {prompt: "the second moment of area about the neutral axis", marks: 3}
  tau_flange: {prompt: "the shear stress in the flange at the junction, averaged across its width", marks: 2, magnitude: true}
  tau_web: {prompt: "the shear stress in the web at the junction", marks: 1, magnitude: true}
  tau_max: {prompt: "the shear stress at the neutral axis", marks: 2, magnitude: true}
slips:
  flange-width-in-web:
    instead: {tau_web: tau_flange}
    hint: Divide by the width of the layer that is cut.
  mid-depth:
    instead: {y_top: (t_f + h_w) / 2}
    hint: The neutral axis passes through the centroid.
  web-left-out:
    instead: {tau_max: tau_web}
    hint: The web above the neutral axis counts in the first moment.
examples:
  - given: {b_f: 200 mm, t_f: 50 mm, t_w: 50 mm, h_w: 150 mm, V: 180 kN}
    expect: {y_top: 67.857 mm, I: 5.9003e7 mm^4, tau_flange: 6.5372 MPa, tau_web: 26.149 MPa, tau_max: 26.635 MPa}
