id: statics.parallelogram
title: Resultant of two forces by the parallelogram law
level: 1
minutes: 6
draw:
  P: {range: [40, 400], step: 10, unit: N}
  Q: {range: [0.4 * P, 1.6 * P], step: 10, unit: N}
  theta: {range: [30, 140], step: 5, unit: deg}
require: [theta != 90 deg, P != Q]
statement: Two forces {P=} and {Q=} pull on one point, with an angle of {theta} between their directions.
figure:
  alt: Forces of {P} and {Q} drawn outward from one point, {theta} apart. Not to scale.
  caption: Not to scale
  draw:
    - force: {value: P, angle: 0, length: 130, label: "{P=}"}
    - force: {value: Q, angle: theta, length: 110, label: "{Q=}"}
    - angle: {to: theta, label: "{theta}"}
    - point: [0, 0]
steps:
  R:
    say: The resultant is the diagonal of the parallelogram whose sides are the two forces
    is: sqrt(P**2 + Q**2 + 2 * P * Q * cos(theta))
    unit: N
  alpha:
    say: Its direction follows from its components across and along $P$
    is: atan2(Q * sin(theta), P + Q * cos(theta))
    also: [asin(Q * sin(theta) / R)]
    unit: deg
solution_figures:
  alt: The parallelogram of the two forces, with the resultant as its diagonal.
  points: {O: [0, 0], A: [P, 0], B: [Q * cos(theta), Q * sin(theta)], C: {from: A, length: Q, angle: theta}}
  draw:
    - line: {through: [O, A], arrow: end, label: $P$}
    - line: {through: [O, B], arrow: end, label: $Q$}
    - line: {through: [A, C, B], stroke: dashed}
    - line: {through: [O, C], arrow: end, stroke: thick, label: $R$}
ask:
  R: {prompt: the resultant, marks: 2, magnitude: true}
  alpha: {prompt: "the angle from $P$ to the resultant, measured towards $Q$", marks: 2}
slips:
  cosine-rule-sign:
    instead: {R: sqrt(P**2 + Q**2 - 2 * P * Q * cos(theta))}
    hint: The angle inside the triangle of forces is the supplement of that between the forces, so the term is added.
  from-other-force:
    instead: {alpha: theta - alpha}
    hint: That is the angle from $Q$. Measure it from $P$.
examples:
  - given: {P: 80 N, Q: 50 N, theta: 50 deg}
    expect: {R: 118.5 N, alpha: 18.858 deg}
