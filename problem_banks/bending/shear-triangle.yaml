id: bending.shear-triangle
title: Shear stress in a triangular section
level: 2
minutes: 12
us_edition: true
draw:
  b: {range: [50, 150], step: 5, unit: mm}
  h: {range: [0.8 * b, 1.6 * b], step: 5, unit: mm}
  V: {range: [20, 200], step: 5, unit: kN}
require: 8 MPa < tau_max < 80 MPa
statement: >
  The section of a steel beam is an isosceles triangle with a level base of {b=} and a height of {h=}. It carries a
  vertical shear force of {V=}. Use the elementary shear formula, which averages the vertical shear stress across the
  width.
figure:
  section: {shape: triangle, width: b, depth: h, axes: neutral}
steps:
  I:
    say: The neutral axis passes through the centroid, two thirds of the height below the apex
    is: b * h**3 / 36
    unit: mm^4
  law:
    say: >
      The shear formula, $\tau = VQ/(Ib)$, comes from the lengthwise balance of the piece beyond a level cut of width
      $b$. A cut at depth $x$ below the apex has width $b_x$, and the triangle above it has its centroid at depth
      $2x/3$
    show:
      - b_x = \frac{bx}{h}, \quad Q = \frac{b_x x}{2}\left(\frac{2h}{3} - \frac{2x}{3}\right)
      - \tau = \frac{VQ}{Ib_x} = \frac{Vx(h - x)}{3I}
  tau_max:
    say: This parabola is zero at the apex and at the base, so it peaks midway between them, at $x = h/2$
    is: V * h**2 / (12 * I)
    unit: MPa
  tau_NA:
    say: The neutral axis is at $x = 2h/3$, where the section is wider and the stress is a little less
    is: 2 * V * h**2 / (27 * I)
    unit: MPa
    also: [8 * tau_max / 9]
solution_figures:
  section:
    {shape: triangle, width: b, depth: h, axes: neutral, levels: [h / 2],
     stress: {is: 4 * tau_max * y * (h - y) / h**2, title: Shear stress, marks: [h / 3, h / 2]}}
ask:
  tau_max: {prompt: the greatest shear stress, marks: 3, magnitude: true}
  tau_NA: {prompt: the shear stress at the neutral axis, marks: 2, magnitude: true}
slips:
  peak-at-the-axis:
    instead: {tau_max: right.tau_NA}
    hint: $Q$ is greatest at the neutral axis, but the width varies too, so $Q/b$ peaks at another level.
  about-the-base:
    instead: {I: 3 * I}
    hint: $bh^3/12$ is about the base. The shear formula needs the second moment about the neutral axis.
  whole-rectangle:
    instead: {tau_max: tau_max / 2, tau_NA: tau_NA / 2}
    hint: The peak is one and a half times the mean, but the area of a triangle is only $bh/2$.
examples:
  - given: {b: 250 mm, h: 200 mm, V: 50 kN}
    expect: {tau_max: 3 MPa, tau_NA: 2.6667 MPa}
