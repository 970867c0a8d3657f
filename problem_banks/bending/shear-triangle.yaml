id: bending.shear-triangle
title: Shear stress in a triangular section
level: 2
minutes: 10
draw:
  b: {range: [80, 200], step: 10, unit: mm}
  h: {range: [0.8 * b, 1.6 * b], step: 10, unit: mm}
  V: {range: [20, 150], step: 5, unit: kN}
statement: >
  A steel beam's section is an isosceles triangle with a level base of {b} and a height of {h}. It carries a vertical
  shear force of {V}. Use the elementary shear formula.
figure:
  section: {shape: triangle, width: b, depth: h}
steps:
  I: {say: "The second moment about the centroid", is: "b * h**3 / 36", unit: mm^4}
  tau_max: {say: "At depth $x$ below the apex the stress is $Vx(h - x)/(3I)$, which peaks at mid-height", is: "V * h**2 / (12 * I)", unit: MPa}
  tau_NA: {say: "At the neutral axis, where $x = 2h/3$, the product $x(h - x)$ is 8/9 of its peak", is: "8 * tau_max / 9", unit: MPa}
solution_figures:
  section:
    {shape: triangle, width: b, depth: h, axes: neutral,
     stress: {is: "4 * tau_max * y * (h - y) / h**2", title: Shear stress}}
ask:
  tau_max: {prompt: "the greatest shear stress", marks: 3, magnitude: true}
  tau_NA: {prompt: "the shear stress at the neutral axis", marks: 2, magnitude: true}
slips:
  peak-at-the-axis:
    instead: {tau_max: right.tau_NA, tau_NA: right.tau_NA}
    hint: The width varies so the peak is not at the neutral axis.
  about-the-base:
    instead: {I: 3 * I}
    hint: Take the second moment about the centroid.
  whole-rectangle:
    instead: {tau_max: tau_max / 2}
    hint: A triangle has half the area of its rectangle.
examples:
  - given: {b: 250 mm, h: 200 mm, V: 50 kN}
    expect: {tau_max: 3 MPa, tau_NA: 2.6667 MPa}
