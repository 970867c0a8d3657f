id: statics.components-formula
kind: formula
title: Rectangular components of a force
level: 1
minutes: 4
symbols:
  F: [5, 50, kN]
  theta: [10, 170, deg]
statement: >-
  A force {F} acts at an angle {theta} anticlockwise from the positive $x$ axis. It is resolved along $x$ and $y$.
figure:
  alt: A force {F} at an angle {theta} above the x axis.
  size: [150, 110]
  draw:
    - axes: {to: [3, 2]}
    - line: {through: [[0, 0], [3, 2]], arrow: end, stroke: thick, label: '{F}', side: above-left}
    - line: {through: [[3, 0], [3, 2], [0, 2]], stroke: dashed}
    - angle: {between: [[3, 0], [3, 2]], label: '{theta}', radius: 36}
derivation:
  - from: geometry
    say: >-
      The force is the hypotenuse of a right-angled triangle whose other sides are its components. The side next to
      the angle lies along $x$
    solve: cos(theta) = F_x / F
    gives: F_x = F * cos(theta)
  - from: geometry
    say: The side opposite the angle lies along $y$
    solve: sin(theta) = F_y / F
    gives: F_y = F * sin(theta)
ask:
  F_x: {prompt: the component along $x$, unit: N, positive: right}
  F_y: {prompt: the component along $y$, unit: N, positive: up}
agrees_with:
  - template: statics.concurrent-resultant
    pin: {F_2: 0 N, F_3: 0 N, F_4: 0 N, theta_1: 35 deg}
    symbols: {F: F_1, theta: theta_1}
    results: {F_x: R_x, F_y: R_y}
