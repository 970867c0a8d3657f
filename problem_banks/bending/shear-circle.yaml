id: bending.shear-circle
title: Shear stress in a solid circular section
level: 2
minutes: 10
draw:
  d: {range: [50, 150], step: 5, unit: mm}
  y: {range: [0.18 * d, 0.42 * d], step: 5, unit: mm}
  V: {range: [20, 250], step: 5, unit: kN}
valid: 2 * y <= d
require: [8 MPa < tau_max < 80 MPa, abs(tau_y / tau_avg - 1) > 0.02]
statement: >
  A solid round steel bar of diameter {d=} is used as a beam. One section of it carries a vertical shear force of {V=}.
  Use the elementary shear formula.
figure:
  draw:
    - section: {shape: round, diameter: [d, null], axes: neutral, levels: [y]}
    - dimension: {from: [-d / 2, 0], to: [d / 2, 0], label: "Ø{d}"}
    - dimension: {from: [d / 2, 0], to: [d / 2, y], label: "{y}"}
steps:
  tau_avg:
    say: The mean stress is the shear force spread evenly over the whole area
    is: 4 * V / (pi * d**2)
    unit: MPa
  law:
    say: >
      The shear formula, $\tau = VQ/(Ib)$, comes from the lengthwise balance of the piece beyond a level cut of width
      $b$. The layer at $y$ is a chord of width $b$, and $Q$ is the first moment about the neutral axis of the segment
      beyond it
    show:
      - b = \sqrt{d^2 - 4y^2}, \quad I = \frac{\pi d^4}{64}
      - Q = \int_y^{d/2} s\sqrt{d^2 - 4s^2}\,ds = \frac{b^3}{12}
      - \tau = \frac{VQ}{Ib} = \frac{16V}{3\pi d^2}\left(1 - \frac{4y^2}{d^2}\right)
  tau_max: {say: "This parabola peaks at the neutral axis, where $y = 0$", is: 4 * tau_avg / 3, unit: MPa}
  tau_y:
    say: Away from the neutral axis, the stress falls along the parabola
    is: tau_max * (1 - 4 * y**2 / d**2)
    unit: MPa
solution_figures:
  section:
    {shape: round, diameter: [d, null], axes: neutral, levels: [y],
     stress: {is: tau_max * (1 - 4 * y**2 / d**2), title: Shear stress, marks: [y]}}
ask:
  tau_avg: {prompt: the mean shear stress, magnitude: true}
  tau_max: {prompt: the greatest shear stress, marks: 2, magnitude: true}
  tau_y:
    prompt: the vertical shear stress in the layer {y} above the neutral axis, averaged across its width
    marks: 2
    magnitude: true
slips:
  rectangle-factor:
    instead: {tau_max: 1.5 * tau_avg}
    hint: The factor 3/2 belongs to a rectangle. Work out $VQ/(Ib)$ at the neutral axis of a circle.
  full-width:
    instead: {tau_y: tau_y * sqrt(1 - 4 * y**2 / d**2)}
    hint: In $VQ/(Ib)$, $b$ is the width of the layer itself, which is a chord shorter than the diameter.
  diameter-as-radius: {instead: {tau_avg: tau_avg / 4}, hint: 'The diameter is given, so the area is $\pi d^2/4$.'}
examples:
  - given: {d: 100 mm, V: 40 kN, y: 30 mm}
    expect: {tau_avg: 5.093 MPa, tau_max: 6.7906 MPa, tau_y: 4.346 MPa}
