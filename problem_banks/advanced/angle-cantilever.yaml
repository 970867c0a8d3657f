id: advanced.angle-cantilever
title: Corner stresses in an angle used as a cantilever
level: 3
minutes: 25
us_edition: true
draw:
  b: {choose: [50, 60, 65, 75, 80, 90, 100], unit: mm}
  h: {range: [b, 1.6 * b], step: 5, unit: mm}
  t: {range: [b / 10, b / 6], step: 1, unit: mm}
  L: {range: [12 * h, 22 * h], step: 0.1, unit: m}
  W: {range: [12 MPa * t * h**2 / L, 32 MPa * t * h**2 / L], step: 0.05, unit: kN}
valid: [0 < t < b, t < h]
require: [abs(sigma_C) < 200 MPa, abs(sigma_A) > 8 MPa]
statement: >
  A cantilever {L=} long is a steel angle {t=} thick, with square corners. Its horizontal leg, {b=} over the outside,
  lies on top, and its vertical leg, {h=} over the outside, hangs from the heel. On the outer faces, A is the tip of the
  horizontal leg, B the heel and C the bottom of the vertical leg. A load of {W=} acts vertically downward at the free
  end without twisting the beam, which is free to bend sideways. Ignore the beam's own weight.
figure:
  alt: A cantilever with an end load, and its angle section with B at the top left, A at the top right and C below B.
  panels:
    - beam: {length: L, supports: {fixed: 0}, loads: {point: W, at: L}}
      size: [240, 100]
    - points: {A: [b, h], B: [0, h], C: [0, 0]}
      size: [150, 150]
      caption: Section
      draw:
        - polygon: {through: [C, [t, 0], [t, h - t], [b, h - t], A, B], fill: light}
        - dimension: {from: B, to: A, label: "{b}", side: above}
        - dimension: {from: C, to: B, label: "{h}", side: left}
        - dimension: {from: [0, 0.4 * h], to: [t, 0.4 * h], label: "{t}", side: "on"}
        - point: {at: A, side: right}
        - point: {at: B, side: above-left}
        - point: {at: C, side: below}
steps:
  M:
    say: The moment is greatest at the wall, where it hogs and so stretches the top
    figure:
      beam: {length: L, supports: {fixed: 0}, loads: {point: [W, $W$], at: L}, reactions: names}
    is: W * L
    unit: kN*m
  A_1: {is: h * t, unit: mm^2, quiet: true}
  x_1: {is: t / 2, unit: mm, quiet: true}
  y_1: {is: h / 2, unit: mm, quiet: true}
  A_2: {is: (b - t) * t, unit: mm^2, quiet: true}
  x_2: {is: (b + t) / 2, unit: mm, quiet: true}
  y_2: {is: h - t / 2, unit: mm, quiet: true}
  pieces:
    say: Split the angle into two rectangles, and locate their centres from C, with $x$ rightward and $y$ upward
    table:
      head: [Piece, Width, Depth, $A$, $x$, $y$]
      rows:
        - ["1: vertical leg", "{t}", "{h}", "{A_1}", "{x_1}", "{y_1}"]
        - ["2: the rest", "{b - t}", "{t}", "{A_2}", "{x_2}", "{y_2}"]
  x_bar: {say: Moments of area about C locate the centroid G, is: (A_1 * x_1 + A_2 * x_2) / (A_1 + A_2), unit: mm}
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
        say: With equal legs the axis of symmetry is a principal axis, $u$, and it lies clockwise from $x$
        is: -45 deg
      - say: >-
          The product vanishes about the principal axes $u$ and $v$, at this angle from $x$ and $y$, anticlockwise
          positive
        is: 1 / 2 * atan(2 * I_xy / (I_y - I_x))
  I_u:
    say: Transform the second moments to the axis $u$
    is: I_x * cos(theta)**2 + I_y * sin(theta)**2 - I_xy * sin(2 * theta)
    unit: mm^4
  I_v: {say: Turning the axes leaves the sum of the second moments unchanged, is: I_x + I_y - I_u, unit: mm^4}
  k_u:
    say: >-
      Simple bending holds about each principal axis, so $\sigma = k_u v + k_v u$. The moment's component about $u$ is
      $M \cos\theta$
    is: M * cos(theta) / I_u
    unit: MPa/mm
  k_v: {say: Its component about $v$ is $M \sin\theta$, is: M * sin(theta) / I_v, unit: MPa/mm}
  u_A: {is: (b - x_bar) * cos(theta) + (h - y_bar) * sin(theta), unit: mm, quiet: true}
  v_A: {is: (h - y_bar) * cos(theta) - (b - x_bar) * sin(theta), unit: mm, quiet: true}
  u_B: {is: (h - y_bar) * sin(theta) - x_bar * cos(theta), unit: mm, quiet: true}
  v_B: {is: (h - y_bar) * cos(theta) + x_bar * sin(theta), unit: mm, quiet: true}
  u_C: {is: -x_bar * cos(theta) - y_bar * sin(theta), unit: mm, quiet: true}
  v_C: {is: x_bar * sin(theta) - y_bar * cos(theta), unit: mm, quiet: true}
  corners:
    say: Measure each corner from G, and turn its coordinates to the principal axes
    show: u = x \cos\theta + y \sin\theta, \quad v = y \cos\theta - x \sin\theta
    table:
      head: [Corner, $x$, $y$, $u$, $v$]
      rows:
        - [A, "{b - x_bar}", "{h - y_bar}", "{u_A}", "{v_A}"]
        - [B, "{-x_bar}", "{h - y_bar}", "{u_B}", "{v_B}"]
        - [C, "{-x_bar}", "{-y_bar}", "{u_C}", "{v_C}"]
  sigma_A:
    say: At A the two bending stresses oppose, so being on top need not put it in tension
    is: k_u * v_A + k_v * u_A
    unit: MPa
  sigma_B: {say: The heel B is far out on the stretched side, is: k_u * v_B + k_v * u_B, unit: MPa}
  sigma_C: {say: C is far out on the compressed side, is: k_u * v_C + k_v * u_C, unit: MPa}
solution_figures:
  alt: The angle with its principal axes, its neutral axis and the stresses at A, B and C.
  points: {G: [x_bar, y_bar], N: {from: G, length: 0.7 * h, angle: atan(I_xy / I_y)}}
  size: [260, 240]
  draw:
    - polygon: {through: [[0, 0], [t, 0], [t, h - t], [b, h - t], [b, h], [0, h]], fill: light}
    - axes: {at: G, angle: theta, labels: [$u$, $v$], length: 120}
    - line: {through: [{from: G, length: -0.6 * h, angle: atan(I_xy / I_y)}, N], stroke: dashed}
    - text: {at: N, label: Neutral axis, side: above-right}
    - angle: {at: G, from: theta, to: 0, label: $\theta$, radius: 40}
    - line: {through: [G, {from: G, right: 60}], stroke: thin}
    - point: {at: G, side: below}
    - point: {at: [b, h], label: "A: {sigma_A}", side: right}
    - point: {at: [0, h], label: "B: {sigma_B}", side: left}
    - point: {at: [0, 0], label: "C: {sigma_C}", side: left}
ask:
  sigma_A: {prompt: the bending stress at A at the wall, marks: 6, positive: tension, tolerance: 2%}
  sigma_B: {prompt: the bending stress at B at the wall, marks: 2, positive: tension}
  sigma_C: {prompt: the bending stress at C at the wall, marks: 2, positive: tension}
slips:
  product-ignored:
    instead: {I_xy: 0 * I_x}
    hint: The legs are not along principal axes, so $My/I$ does not hold about $x$. Find the product of inertia.
  product-sign:
    instead: {I_xy: -I_xy}
    hint: Check which way the principal axes turn. Area in the first and third quadrants makes the product positive.
  sagging:
    instead: {M: -M}
    hint: A cantilever under a downward load hogs, so the heel is in tension.
examples:
  - given: {b: 75 mm, h: 75 mm, t: 12 mm, L: 1 m, W: 3 kN}
    expect: {sigma_A: -37.141 MPa, sigma_B: 196.32 MPa, sigma_C: -207.08 MPa}
