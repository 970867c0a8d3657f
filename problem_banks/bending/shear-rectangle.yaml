id: bending.shear-rectangle
title: Shear stress in a rectangular section
level: 1
minutes: 8
draw:
  b: {range: [75, 200], step: 25, unit: mm}
  d: {range: [1.5 * b, 2.5 * b], step: 25, unit: mm}
  y: {range: [0.15 * d, 0.42 * d], step: 5, unit: mm}
  V: {range: [5, 60], step: 1, unit: kN, us: lb}
valid: 2 * y <= d
require: 0.4 MPa < tau_max < 1.5 MPa
statement: >
  A timber beam has a rectangular section, {b=} wide and {d=} deep, which carries a vertical shear force of {V=}.
figure:
  draw:
    - section: {shape: rectangle, width: b, depth: d, axes: neutral, levels: [d / 2 + y]}
    - dimension: {from: [b, d / 2], to: [b, d / 2 + y], label: "{y}"}
steps:
  tau_avg:
    say: The mean stress is the shear force spread evenly over the whole area
    is: V / (b * d)
    unit: MPa
    us: psi
  law:
    say: >
      The shear formula, $\tau = VQ/(Ib)$, comes from the lengthwise balance of the piece beyond a level cut of width
      $b$. In the shear formula, $Q$ is the first moment about the neutral axis of the area beyond the layer at $y$
    show:
      - Q = \frac{b}{2}\left(\frac{d^2}{4} - y^2\right), \quad I = \frac{bd^3}{12}
      - \tau = \frac{VQ}{Ib} = \frac{3V}{2bd}\left(1 - \frac{4y^2}{d^2}\right)
  tau_max: {say: "This parabola peaks at the neutral axis, where $y = 0$", is: 3 * tau_avg / 2, unit: MPa, us: psi}
  tau_y:
    say: Away from the neutral axis, the stress falls along the parabola
    is: tau_max * (1 - 4 * y**2 / d**2)
    unit: MPa
    us: psi
solution_figures:
  section:
    {shape: rectangle, width: b, depth: d, axes: neutral, levels: [d / 2 + y],
     stress: {is: 4 * tau_max * y * (d - y) / d**2, us: psi, title: Shear stress, marks: [d / 2 + y]}}
ask:
  tau_avg: {prompt: the mean shear stress, magnitude: true}
  tau_max: {prompt: the greatest shear stress, marks: 2, magnitude: true}
  tau_y:
    prompt: the vertical shear stress in the layer {y} above the neutral axis, averaged across its width
    marks: 2
    magnitude: true
slips:
  mean-as-greatest:
    instead: {tau_max: tau_avg}
    hint: Shear stress is zero at the top and bottom faces, so at the neutral axis it must exceed the mean.
  circle-factor:
    instead: {tau_max: 4 * tau_avg / 3}
    hint: The factor 4/3 belongs to a circle. Work out $VQ/(Ib)$ at the neutral axis of a rectangle.
  straight-line:
    instead: {tau_y: tau_max * (1 - 2 * y / d)}
    hint: It is bending stress that varies linearly with depth. Shear stress follows a parabola.
us_edition:
  replace:
    A timber beam has a rectangular section,: A timber beam of nominal size {size.name} is dressed to a section
  draw:
    size: {table: lumber, where: size.b > 2 in and 1.3 * size.b < size.d < 3.5 * size.b, other: {name: unlisted}}
    b: {is: size.b, unit: in}
    d: {is: size.d, unit: in}
examples:
  - given: {b: 100 mm, d: 250 mm, V: 30 kN, y: 50 mm}
    expect: {tau_avg: 1.2 MPa, tau_max: 1.8 MPa, tau_y: 1.512 MPa}
