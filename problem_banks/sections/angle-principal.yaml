id: sections.angle-principal
title: Product of inertia and principal second moments of an angle
level: 3
minutes: 26
us_edition: true
draw:
  D: {range: [75, 250], step: 5, unit: mm}
  B: {range: [0.5 * D, 0.9 * D], step: 5, unit: mm}
  t: {choose: [6, 8, 10, 12, 15, 16, 18, 20], unit: mm}
valid: t < min(B, D)
require: B / 15 <= t <= B / 5
statement: >
  An angle section, {t=} thick throughout, has its heel at the bottom left. The upright leg is {D=} high and the level
  leg is {B=} long, both measured overall. The axes through its centroid G have $x$ to the right and $y$ upward. The
  principal axes are $u$, about which the second moment of area is greatest, and $v$.
figure:
  caption: G and the principal axes are not to scale
  section:
    {shape: angle, width: B, depth: D, flange: t, web: t, axes: both, centroid: G, axes_at: [0.4 * B, 0.42 * D],
     principal: 45 deg}
steps:
  A_1: {is: t * D, unit: mm^2, quiet: true}
  x_1: {is: t / 2, unit: mm, quiet: true}
  y_1: {is: D / 2, unit: mm, quiet: true}
  A_2: {is: (B - t) * t, unit: mm^2, quiet: true}
  x_2: {is: (B + t) / 2, unit: mm, quiet: true}
  y_2: {is: t / 2, unit: mm, quiet: true}
  A: {is: A_1 + A_2, unit: mm^2, symbol: \Sigma A, quiet: true}
  Ax: {is: A_1 * x_1 + A_2 * x_2, unit: mm^3, symbol: \Sigma Ax, quiet: true}
  Ay: {is: A_1 * y_1 + A_2 * y_2, unit: mm^3, symbol: \Sigma Ay, quiet: true}
  pieces:
    say: >-
      Take the whole upright leg and the rest of the level leg as two rectangles, where $x$ and $y$ locate each one's
      centroid from the heel
    table:
      head: [Piece, $b \times d$, $A$, $x$, $y$, $Ax$, $Ay$]
      rows:
        - ["1: upright", "{t} × {D}", "{A_1}", "{x_1}", "{y_1}", "{A_1 * x_1}", "{A_1 * y_1}"]
        - ["2: level", "{B - t} × {t}", "{A_2}", "{x_2}", "{y_2}", "{A_2 * x_2}", "{A_2 * y_2}"]
        - [Sum, "", "{A}", "", "", "{Ax}", "{Ay}"]
  x_bar:
    say: The whole area, placed at the centroid, has the same moment about the left face as its pieces
    is: Ax / A
    unit: mm
  y_bar: {say: Take moments of area about the bottom face in the same way, is: Ay / A, unit: mm}
  Ix_1: {is: t * D**3 / 12, unit: mm^4, quiet: true}
  Ix_2: {is: (B - t) * t**3 / 12, unit: mm^4, quiet: true}
  Ix_own: {is: Ix_1 + Ix_2, unit: mm^4, symbol: \Sigma I_G, quiet: true}
  Ix_transfer:
    is: A_1 * (y_1 - y_bar)**2 + A_2 * (y_2 - y_bar)**2
    unit: mm^4
    symbol: \Sigma A(y - \bar y)^2
    quiet: true
  about_x:
    say: For the $x$ axis, list each rectangle's second moment about its own centroid, and its offset from that axis
    table:
      head: [Piece, $I_G = bd^3/12$, $y - \bar y$, $A(y - \bar y)^2$]
      rows:
        - ["1: upright", "{Ix_1}", "{y_1 - y_bar}", "{A_1 * (y_1 - y_bar)**2}"]
        - ["2: level", "{Ix_2}", "{y_2 - y_bar}", "{A_2 * (y_2 - y_bar)**2}"]
        - [Sum, "{Ix_own}", "", "{Ix_transfer}"]
  I_xx:
    say: By the parallel-axis theorem, each piece adds its own second moment and its area times its offset squared
    is: Ix_own + Ix_transfer
    unit: mm^4
    also: [Ix_own + A_1 * y_1**2 + A_2 * y_2**2 - A * y_bar**2]
  Iy_1: {is: D * t**3 / 12, unit: mm^4, quiet: true}
  Iy_2: {is: t * (B - t)**3 / 12, unit: mm^4, quiet: true}
  Iy_own: {is: Iy_1 + Iy_2, unit: mm^4, symbol: \Sigma I_G, quiet: true}
  Iy_transfer:
    is: A_1 * (x_1 - x_bar)**2 + A_2 * (x_2 - x_bar)**2
    unit: mm^4
    symbol: \Sigma A(x - \bar x)^2
    quiet: true
  about_y:
    say: For the $y$ axis, list each rectangle's second moment about its own centroid, and its offset from that axis
    table:
      head: [Piece, $I_G = db^3/12$, $x - \bar x$, $A(x - \bar x)^2$]
      rows:
        - ["1: upright", "{Iy_1}", "{x_1 - x_bar}", "{A_1 * (x_1 - x_bar)**2}"]
        - ["2: level", "{Iy_2}", "{x_2 - x_bar}", "{A_2 * (x_2 - x_bar)**2}"]
        - [Sum, "{Iy_own}", "", "{Iy_transfer}"]
  I_yy:
    say: Apply the parallel-axis theorem again, now with the horizontal offsets
    is: Iy_own + Iy_transfer
    unit: mm^4
    also: [Iy_own + A_1 * x_1**2 + A_2 * x_2**2 - A * x_bar**2]
  I_xy:
    say: >-
      Each rectangle is symmetrical and so has no product of its own, which leaves its area times its two signed offsets
    is: A_1 * (x_1 - x_bar) * (y_1 - y_bar) + A_2 * (x_2 - x_bar) * (y_2 - y_bar)
    unit: mm^4
  I_m:
    say: Second moments turn with the axes as stresses do, on a Mohr's circle centred at their mean
    is: (I_xx + I_yy) / 2
    unit: mm^4
  R:
    say: The circle passes through the point $(I_{xx}, I_{xy})$, which gives its radius
    is: sqrt(((I_xx - I_yy) / 2)**2 + I_xy**2)
    unit: mm^4
  I_uu:
    say: The greater principal value is at the right-hand end of the circle, where the product is zero
    is: I_m + R
    unit: mm^4
  I_vv:
    say: The sum of the second moments is the same for every pair of perpendicular axes through G
    is: I_xx + I_yy - I_uu
    unit: mm^4
    also: [I_m - R]
  theta_p:
    say: The product vanishes on the principal axes, and the angle on the section is half that on the circle
    cases:
      - {when: I_xx > I_yy, is: 0.5 * atan(-2 * I_xy / (I_xx - I_yy))}
      - is: 0.5 * atan2(-2 * I_xy, I_xx - I_yy)
    unit: deg
    also: [atan((I_xx - I_uu) / I_xy)]
solution_figures:
  - section:
      {shape: angle, width: B, depth: D, flange: [t, null], web: [t, null], axes: both, centroid: G, principal: theta_p,
       offsets: {left: "{x_bar=}", bottom: "{y_bar=}"}}
  - alt: Mohr's circle of second moments, from {I_vv} to {I_uu}.
    caption: Mohr's circle of second moments
    size: [220, 180]
    points: {C: [I_m, 0], X: [I_xx, I_xy], Y: [I_yy, -I_xy]}
    draw:
      - circle: {at: C, radius: R}
      - axes: {to: [I_uu + 0.3 * R, 0.8 * R], labels: [$I$, Product]}
      - line: [X, Y]
      - point: {at: X, label: '$(I_{xx}, I_{xy})$', side: below-right}
      - point: {at: Y, label: '$(I_{yy}, -I_{xy})$', side: above}
      - point: {at: [I_uu, 0], label: '$I_{uu}$'}
      - point: {at: [I_vv, 0], label: '$I_{vv}$'}
      - angle: {at: C, from: -2 * theta_p, to: 0, label: '$2\theta_p$'}
ask:
  I_xy:
    prompt: the product of inertia $I_{xy} = \int xy\,dA$ about the centroidal axes
    marks: 4
    convention: with its sign
  I_uu: {prompt: the greater principal second moment of area, marks: 3}
  I_vv: {prompt: the lesser principal second moment of area}
  theta_p:
    prompt: the angle $\theta_p$ from the $x$ axis to the $u$ axis
    marks: 2
    positive: anticlockwise
    modulo: 180 deg
slips:
  no-product:
    instead: {I_xy: 0 * I_xy}
    hint: >-
      Each rectangle's own product is zero, but its transfer term is not. Axes along the legs are not principal axes.
  signs-dropped:
    instead: {I_xy: -I_xy}
    hint: >-
      Keep the sign of each offset: area above and to the left of G, or below and to the right, counts as negative.
  double-angle:
    instead: {theta_p: 2 * theta_p}
    hint: The tangent gives $2\theta_p$. Halve it for the angle on the section.
examples:
  - given: {D: 60 mm, B: 40 mm, t: 6 mm}
    expect: {I_xy: -70315 mm^4, I_uu: 2.3418e5 mm^4, I_vv: 42177 mm^4, theta_p: 23.546 deg}
