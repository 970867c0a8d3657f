id: bending.shear-rectangle
title: Shear stress in a rectangular section
level: 1
minutes: 8
draw:
  b: {range: [100, 200], step: 10, unit: mm}
  d: {range: [1.5 * b, 2.4 * b], step: 10, unit: mm}
  y: {range: [0.12 * d, 0.42 * d], step: 5, unit: mm}
  V: {range: [10, 50], step: 2, unit: kN}
valid: 2 * y <= d
require: tau_max < 1.8 MPa
statement: >
  A timber beam, {b} wide and {d} deep, carries a vertical shear force of {V}.
figure:
  section: {shape: rectangle, width: b, depth: d}
steps:
  tau_avg: {say: "The force over the area", is: "V / (b * d)", unit: MPa}
  tau_max: {say: "For a rectangle $VQ/(Ib)$ peaks at the neutral axis", is: "1.5 * tau_avg", unit: MPa}
  tau_y: {say: "It falls as a parabola to zero at the top and bottom", is: "tau_max * (1 - 4 * y**2 / d**2)", unit: MPa}
solution_figures:
  section:
    {shape: rectangle, width: b, depth: d, axes: neutral,
     stress: {is: "4 * tau_max * y * (d - y) / d**2", title: Shear stress}}
ask:
  tau_avg: {prompt: "the mean shear stress", marks: 1, magnitude: true}
  tau_max: {prompt: "the greatest shear stress", marks: 2, magnitude: true}
  tau_y: {prompt: "the shear stress {y} from the neutral axis, averaged across the width", marks: 2, magnitude: true}
slips:
  mean-as-greatest:
    instead: {tau_max: tau_avg}
    hint: Shear stress is not uniform over the depth.
  circle-factor:
    instead: {tau_max: 4 * tau_avg / 3}
    hint: That factor is for a circle.
  straight-line:
    instead: {tau_y: tau_max * (1 - 2 * y / d)}
    hint: The distribution is a parabola.
examples:
  - given: {b: 100 mm, d: 250 mm, V: 30 kN, y: 50 mm}
    expect: {tau_avg: 1.2 MPa, tau_max: 1.8 MPa, tau_y: 1.512 MPa}
