id: bending.shear-circle
title: Shear stress in a solid circular section
level: 2
minutes: 9
draw:
  d: {range: [50, 150], step: 5, unit: mm}
  y: {range: [0.18 * d, 0.42 * d], step: 5, unit: mm}
  V: {range: [20, 200], step: 5, unit: kN}
valid: 2 * y <= d
require: tau_max < 100 MPa
statement: >
  A solid round steel beam of diameter {d} carries a vertical shear force of {V}. Use the elementary shear formula.
figure:
  section: {shape: round, diameter: d}
steps:
  tau_avg: {say: "The force over the area", is: "4 * V / (pi * d**2)", unit: MPa}
  tau_max: {say: "For a circle $VQ/(Ib)$ peaks at the neutral axis", is: "4 * tau_avg / 3", unit: MPa}
  tau_y: {say: "It falls as a parabola to zero at the top and bottom", is: "tau_max * (1 - 4 * y**2 / d**2)", unit: MPa}
solution_figures:
  section:
    {shape: round, diameter: d, axes: neutral,
     stress: {is: "tau_max * (1 - 4 * y**2 / d**2)", title: Shear stress}}
ask:
  tau_avg: {prompt: "the mean shear stress", marks: 1, magnitude: true}
  tau_max: {prompt: "the greatest shear stress", marks: 2, magnitude: true}
  tau_y: {prompt: "the shear stress {y} from the neutral axis, averaged across the width", marks: 2, magnitude: true}
slips:
  rectangle-factor:
    instead: {tau_max: 1.5 * tau_avg}
    hint: That factor is for a rectangle.
  full-width:
    instead: {tau_y: tau_y * sqrt(1 - 4 * y**2 / d**2)}
    hint: Use the width of the circle at that layer.
  diameter-as-radius:
    instead: {tau_avg: tau_avg / 4}
    hint: Check whether you used the radius or the diameter in the area.
examples:
  - given: {d: 100 mm, V: 40 kN, y: 30 mm}
    expect: {tau_avg: 5.093 MPa, tau_max: 6.7906 MPa, tau_y: 4.346 MPa}
