id: statics.parallelogram-formula
kind: formula
title: Resultant of two forces
level: 1
minutes: 9
symbols:
  P: [30, 60, kN]
  Q: [10, 28, kN]
  theta: [20, 130, deg]
latex: {tan_alpha: \tan\alpha}
statement: >-
  Two forces {P} and {Q} pull on one point, with an angle {theta} between them. Their resultant {R} makes an angle
  $\alpha$ with {P}.
figure:
  alt: Forces {P} and {Q} at an angle {theta} are two sides of a parallelogram, whose diagonal is the resultant.
  size: [240, 130]
  points: {O: [0, 0], A: [4, 0], B: [0.9, 2], C: [4.9, 2]}
  draw:
    - line: {through: [O, A], arrow: end, label: '{P}', side: below}
    - line: {through: [O, B], arrow: end, label: '{Q}', side: left}
    - line: {through: [O, C], arrow: end, stroke: thick, label: '{R}', side: above}
    - line: {through: [A, C, B], stroke: dashed}
    - angle: {between: [A, B], label: '{theta}', radius: 44}
    - angle: {between: [A, C], label: $\alpha$, radius: 92}
derivation:
  - from: geometry
    say: The resultant is the diagonal of the parallelogram. Its components along {P} and at right angles to {P} are
    is:
      - R_x = P + Q * cos(theta)
      - R_y = Q * sin(theta)
    marks: 2
  - from: geometry
    say: By Pythagoras' theorem, and since $\sin^2\theta + \cos^2\theta = 1$
    is: >-
      R = sqrt(R_x**2 + R_y**2) = sqrt(P**2 + 2 * P * Q * cos(theta) + Q**2 * (cos(theta)**2 + sin(theta)**2)) =
      sqrt(P**2 + Q**2 + 2 * P * Q * cos(theta))
    marks: 2
  - from: geometry
    say: From the same right-angled triangle
    is: tan_alpha = R_y / R_x = Q * sin(theta) / (P + Q * cos(theta))
ask:
  R: {prompt: the size of the resultant, unit: N}
  tan_alpha: {prompt: 'the tangent of the angle from {P} to the resultant'}
agrees_with:
  - template: statics.parallelogram
    symbols: {P: P, Q: Q, theta: theta}
    results: {R: R, tan_alpha: tan(alpha)}
