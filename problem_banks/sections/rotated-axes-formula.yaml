id: sections.rotated-axes-formula
kind: formula
title: Second moments about inclined axes
level: 2
minutes: 18
us_edition: true
symbols:
  I_uu: [500, 2000, cm^4]
  I_vv: [50, 400, cm^4]
  theta: [10, 80, deg]
working:
  u: m
  v: m
latex: {I_sum: 'I_{\text{sum}}'}
statement: >-
  A section has principal axes $u$ and $v$, about which its second moments of area are {I_uu} and {I_vv}.
  Perpendicular axes $x$ and $y$ have the same origin, and $x$ lies at an angle {theta} anticlockwise from $u$.
figure:
  alt: An area with principal axes u and v, and axes x and y turned anticlockwise from them by {theta}.
  size: [170, 110]
  draw:
    - ellipse: {width: 3, height: 1.6, fill: light}
    - axes: {labels: [$u$, $v$], length: 110}
    - axes: {labels: [$x$, $y$], angle: 30 deg, length: 110}
    - angle: {to: 30 deg, label: '{theta}', radius: 48}
derivation:
  - from: definition
    say: For an element $\mathrm{d}A$ at $(u, v)$, the second moments about the principal axes are
    is:
      - area(v**2) = I_uu
      - area(u**2) = I_vv
    marks: 1.5
  - from: definition
    say: The product of area about principal axes is zero
    is: area(u * v) = 0
  - from: geometry
    say: In the turned axes the element lies at
    is:
      - x = u * cos(theta) + v * sin(theta)
      - y = v * cos(theta) - u * sin(theta)
    marks: 2
  - from: definition
    say: Square the distance from the $x$ axis, and sum each term
    is: >-
      I_xx = area(y**2) = cos(theta)**2 * area(v**2) - sin(2 * theta) * area(u * v) + sin(theta)**2 * area(u**2) =
      I_uu * cos(theta)**2 + I_vv * sin(theta)**2
    marks: 2
  - from: definition
    say: Likewise for the $y$ axis
    is: >-
      I_yy = area(x**2) = cos(theta)**2 * area(u**2) + sin(2 * theta) * area(u * v) + sin(theta)**2 * area(v**2) =
      I_uu * sin(theta)**2 + I_vv * cos(theta)**2
    marks: 2
  - say: Add the two. The sum is the same for every pair of perpendicular axes through the point
    is: I_sum = I_xx + I_yy = (I_uu + I_vv) * (sin(theta)**2 + cos(theta)**2) = I_uu + I_vv
    marks: 1.5
ask:
  I_xx: {prompt: the second moment of area about $x$, unit: m^4}
  I_yy: {prompt: the second moment of area about $y$, unit: m^4}
  I_sum: {prompt: the sum of the second moments about $x$ and $y$, unit: m^4}
agrees_with:
  - template: sections.angle-principal
    symbols: {I_uu: I_uu, I_vv: I_vv, theta: -theta_p}
    results: {I_xx: I_xx, I_yy: I_yy, I_sum: I_xx + I_yy}
