id: sections.angle-principal
title: Product of inertia and principal second moments of an angle
level: 3
minutes: 24
draw:
  D: {range: [90, 200], step: 5, unit: mm}
  B: {range: [0.55 * D, 0.95 * D], step: 5, unit: mm}
  t: {range: [B / 12, B / 6], step: 2, unit: mm}
valid: t < min(B, D)
statement: >
  An angle {t} thick has its heel at the bottom left, an upright leg {D} high and a level leg {B} long, both overall. Axes
  through its centroid have $x$ to the right and $y$ upward.
figure:
  section: {shape: angle, width: B, depth: D, flange: t, web: t}
steps:
  A_1: {is: t * D, unit: mm^2, quiet: true}
  x_1: {is: t / 2, unit: mm, quiet: true}
  y_1: {is: D / 2, unit: mm, quiet: true}
  A_2: {is: (B - t) * t, unit: mm^2, quiet: true}
  x_2: {is: (B + t) / 2, unit: mm, quiet: true}
  y_2: {is: t / 2, unit: mm, quiet: true}
  pieces:
    say: Split the shape into simple pieces and locate the centroid of each
    table:
      head: [Piece, $A$, $x$, $y$]
      rows:
        - ["{if A_1 != 0}1: upright leg{end}", "{A_1}", "{x_1}", "{y_1}"]
        - ["{if A_2 != 0}2: rest of level leg{end}", "{A_2}", "{x_2}", "{y_2}"]
  A: {say: The whole area, is: A_1 + A_2, unit: mm^2}
  x_bar:
    say: Take moments of area about the left edge
    is: (A_1 * x_1 + A_2 * x_2) / A
    unit: mm
  y_bar:
    say: Take moments of area about the base
    is: (A_1 * y_1 + A_2 * y_2) / A
    unit: mm
  I_xx:
    say: Move each piece's own second moment to the centroid by the parallel-axis theorem
    is: t * D**3 / 12 + A_1 * (y_1 - y_bar)**2 + (B - t) * t**3 / 12 + A_2 * (y_2 - y_bar)**2
    unit: mm^4
  I_yy:
    say: Move each piece's own second moment to the centroid by the parallel-axis theorem
    is: D * t**3 / 12 + A_1 * (x_1 - x_bar)**2 + t * (B - t)**3 / 12 + A_2 * (x_2 - x_bar)**2
    unit: mm^4
  I_xy:
    say: Each rectangle's own product is zero, which leaves the transfer terms with their signs
    is: A_1 * (x_1 - x_bar) * (y_1 - y_bar) + A_2 * (x_2 - x_bar) * (y_2 - y_bar)
    unit: mm^4
  R: {say: The radius of Mohr's circle of second moments, is: sqrt(((I_xx - I_yy) / 2)**2 + I_xy**2), unit: mm^4}
  I_uu: {say: The greater principal value, is: (I_xx + I_yy) / 2 + R, unit: mm^4}
  I_vv: {say: The sum is the same for any pair of axes, is: I_xx + I_yy - I_uu, unit: mm^4}
  theta_p: {say: The product vanishes on the principal axes, is: "atan2(-2 * I_xy, I_xx - I_yy) / 2", unit: deg}
solution_figures:
  section: {shape: angle, width: B, depth: D, flange: t, web: t, axes: both, centroid: G, principal: theta_p}
ask:
  I_xy: {prompt: 'the product of inertia $\int xy\,dA$', marks: 5, convention: with its sign}
  I_uu: {prompt: the greater principal second moment, marks: 2}
  I_vv: {prompt: the lesser principal second moment}
  theta_p: {prompt: the angle from $x$ to the axis of the greater second moment, marks: 2, positive: anticlockwise, modulo: 180 deg}
slips:
  no-product: {instead: {I_uu: I_xx, I_vv: I_yy}, hint: Axes along the legs are not principal axes.}
  signs-dropped: {instead: {I_xy: -I_xy}, hint: Keep the sign of each offset.}
  double-angle: {instead: {theta_p: 2 * theta_p}, hint: The formula gives twice the angle.}
examples:
  - given: {D: 60 mm, B: 40 mm, t: 6 mm}
    expect: {I_xy: -70315 mm^4, I_uu: 2.3418e5 mm^4, I_vv: 42177 mm^4, theta_p: 23.546 deg}
