id: advanced.angle-under-moment
title: Angle section bent in the vertical plane
level: 3
minutes: 25
us_edition: true
draw:
  b: {choose: [50, 60, 65, 75, 80, 90, 100], unit: mm}
  h: {range: [b, 1.8 * b], step: 10, unit: mm}
  t: {range: [b / 10, b / 6], step: 1, unit: mm}
  M: {range: [10 MPa * t * h**2, 32 MPa * t * h**2], step: 0.05, unit: kN*m}
valid: [0 < t < b, t < h]
require: sigma_max < 220 MPa
statement: >
  A straight steel beam is an angle {t=} thick, with square corners. Its vertical leg is {h=} long and its horizontal
  leg {b=}, both measured over the outside. It carries a sagging moment of {M=} in the vertical plane through its
  centroid. The beam is free to bend sideways and does not twist.
figure:
  section: {shape: angle, width: b, depth: h, web: t, flange: t, axes: both}
steps:
  A_1: {is: h * t, unit: mm^2, quiet: true}
  x_1: {is: t / 2, unit: mm, quiet: true}
  y_1: {is: h / 2, unit: mm, quiet: true}
  A_2: {is: (b - t) * t, unit: mm^2, quiet: true}
  x_2: {is: (b + t) / 2, unit: mm, quiet: true}
  y_2: {is: t / 2, unit: mm, quiet: true}
  pieces:
    say: Split the angle into two rectangles, and locate their centres from the heel, with $x$ rightward and $y$ upward
    table:
      head: [Piece, Width, Depth, $A$, $x$, $y$]
      rows:
        - ["1: vertical leg", "{t}", "{h}", "{A_1}", "{x_1}", "{y_1}"]
        - ["2: the rest", "{b - t}", "{t}", "{A_2}", "{x_2}", "{y_2}"]
  x_bar: {say: Moments about the heel locate the centroid G, is: (A_1 * x_1 + A_2 * x_2) / (A_1 + A_2), unit: mm}
  y_bar: {say: The same holds for its height, is: (A_1 * y_1 + A_2 * y_2) / (A_1 + A_2), unit: mm}
  a_1: {is: x_1 - x_bar, unit: mm, quiet: true}
  c_1: {is: y_1 - y_bar, unit: mm, quiet: true}
  a_2: {is: x_2 - x_bar, unit: mm, quiet: true}
  c_2: {is: y_2 - y_bar, unit: mm, quiet: true}
  I_x1: {is: t * h**3 / 12, unit: mm^4, quiet: true}
  I_y1: {is: h * t**3 / 12, unit: mm^4, quiet: true}
  I_x2: {is: (b - t) * t**3 / 12, unit: mm^4, quiet: true}
  I_y2: {is: t * (b - t)**3 / 12, unit: mm^4, quiet: true}
  offsets:
    say: For the parallel axis theorem, list each centre's offsets from G, and each rectangle's own second moments
    table:
      head: [Piece, '$a = x - \bar{x}$', '$c = y - \bar{y}$', Own $I_x$, Own $I_y$]
      rows:
        - ["1", "{a_1}", "{c_1}", "{I_x1}", "{I_y1}"]
        - ["2", "{a_2}", "{c_2}", "{I_x2}", "{I_y2}"]
  I_x:
    say: About the horizontal axis through G, each piece adds $Ac^2$ to its own second moment
    is: I_x1 + A_1 * c_1**2 + I_x2 + A_2 * c_2**2
    unit: mm^4
  I_y: {say: About the vertical axis each adds $Aa^2$, is: I_y1 + A_1 * a_1**2 + I_y2 + A_2 * a_2**2, unit: mm^4}
  I_xy:
    say: A rectangle has no product of inertia about its own axes, so each piece gives just $Aac$, with its sign
    is: A_1 * a_1 * c_1 + A_2 * a_2 * c_2
    unit: mm^4
  theta:
    unit: deg
    cases:
      - when: h == b
        say: With equal legs the axis of symmetry is a principal axis, $u$, and $v$ is square to it
        is: 45 deg
      - say: The product vanishes about the principal axes $u$ and $v$, turned anticlockwise from $x$ and $y$ by
        is: 1 / 2 * atan(2 * I_xy / (I_y - I_x))
  I_u:
    say: Transform the second moments to the axis $u$
    is: I_x * cos(theta)**2 + I_y * sin(theta)**2 - I_xy * sin(2 * theta)
    unit: mm^4
  I_v: {say: Turning the axes leaves the sum of the second moments unchanged, is: I_x + I_y - I_u, unit: mm^4}
  k_u:
    say: >-
      Simple bending holds about each principal axis, so $\sigma = k_u v + k_v u$. The moment's component about $u$ is
      $M \cos\theta$, and sagging compresses the top
    is: -M * cos(theta) / I_u
    unit: MPa/mm
  k_v: {say: Its component about $v$ is $M \sin\theta$, is: -M * sin(theta) / I_v, unit: MPa/mm}
  beta:
    say: The stress is zero on the line $v/u = -k_v/k_u$. Add $\theta$ to its angle from $u$ for its angle from $x$
    is: theta - atan(k_v / k_u)
    unit: deg
  x_P: {is: t - x_bar, unit: mm, quiet: true}
  u_P: {is: x_P * cos(theta) + (h - y_bar) * sin(theta), unit: mm, quiet: true}
  v_P: {is: (h - y_bar) * cos(theta) - x_P * sin(theta), unit: mm, quiet: true}
  u_Q: {is: -x_bar * cos(theta) - y_bar * sin(theta), unit: mm, quiet: true}
  v_Q: {is: x_bar * sin(theta) - y_bar * cos(theta), unit: mm, quiet: true}
  u_R: {is: (b - x_bar) * cos(theta) + (t - y_bar) * sin(theta), unit: mm, quiet: true}
  v_R: {is: (t - y_bar) * cos(theta) - (b - x_bar) * sin(theta), unit: mm, quiet: true}
  sigma_P: {is: k_u * v_P + k_v * u_P, unit: MPa, quiet: true}
  sigma_Q: {is: k_u * v_Q + k_v * u_Q, unit: MPa, quiet: true}
  sigma_R: {is: k_u * v_R + k_v * u_R, unit: MPa, quiet: true}
  corners:
    say: >-
      The stress grows with distance from the neutral axis, so try the heel Q, and the inner corners P and R at the tips
      of the vertical and horizontal legs. Measure them from G
    show: u = x \cos\theta + y \sin\theta, \quad v = y \cos\theta - x \sin\theta
    table:
      head: [Corner, $x$, $y$, $u$, $v$, $\sigma = k_u v + k_v u$]
      rows:
        - [P, "{x_P}", "{h - y_bar}", "{u_P}", "{v_P}", "{sigma_P}"]
        - [Q, "{-x_bar}", "{-y_bar}", "{u_Q}", "{v_Q}", "{sigma_Q}"]
        - [R, "{b - x_bar}", "{t - y_bar}", "{u_R}", "{v_R}", "{sigma_R}"]
  sigma_max:
    say: The corner farthest from the neutral axis governs
    is: max(abs(sigma_P), abs(sigma_Q), abs(sigma_R))
    also: M * (h - y_bar - x_P * tan(beta)) / (I_x - I_xy * tan(beta))
    unit: MPa
solution_figures:
  alt: The angle with its principal axes, its neutral axis, and the corners P, Q and R at the tips and the heel.
  points: {G: [x_bar, y_bar], P: [t, h], Q: [0, 0], R: [b, t]}
  size: [260, 240]
  draw:
    - polygon: {through: [Q, [b, 0], R, [t, t], P, [0, h]], fill: light}
    - axes: {at: G, angle: theta, labels: [$u$, $v$], length: 120}
    - line:
        through: [{from: G, length: 0.6 * h, angle: 180 deg + beta}, {from: G, length: 0.7 * h, angle: beta}]
        stroke: dashed
    - text: {at: {from: G, length: 0.7 * h, angle: beta}, label: Neutral axis, side: right}
    - angle: {at: G, to: theta, label: $\theta$, radius: 44, reference: true}
    - angle: {at: G, from: beta, to: 0, label: $\beta$, radius: 22}
    - point: {at: G, side: above}
    - point: P
    - point: {at: Q, side: below-left}
    - point: R
ask:
  beta: {prompt: the acute angle between the neutral axis and the horizontal, marks: 6, magnitude: true}
  sigma_max:
    prompt: the size of the greatest bending stress on the section, whether it is tensile or compressive
    marks: 4
    magnitude: true
slips:
  product-ignored:
    instead: {I_xy: 0 * I_x}
    hint: The legs are not along principal axes, so $My/I$ does not hold about $x$. Find the product of inertia.
  outer-corner:
    instead: {x_P: -x_bar, sigma_max: abs(sigma_P)}
    hint: The neutral axis is tilted. Check which corner at the tip of the vertical leg lies farther from it.
  principal-axis:
    instead: {beta: theta}
    hint: That is the tilt of the principal axes. The neutral axis is the line on which the stress is zero.
examples:
  - given: {h: 60 mm, b: 40 mm, t: 6 mm, M: 12 kN*cm}
    expect: {sigma_max: 31.564 MPa, beta: 43.998 deg}
