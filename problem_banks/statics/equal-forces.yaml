id: statics.equal-forces
title: Two equal forces from their resultant
level: 1
minutes: 4
draw:
  R: {range: [40, 900], step: 10, unit: N}
  theta: {range: [25, 150], step: 5, unit: deg}
valid: theta < 180 deg
require: [theta != 120 deg, theta != 90 deg, theta != 60 deg]
statement: >
  Two forces of equal size act at a point, with an angle of {theta=} between them. Their resultant is {R=}.
steps:
  alpha:
    say: The parallelogram of two equal forces is a rhombus, so its diagonal bisects the angle between them
    figure:
      alt: A rhombus whose sides are the two forces P, each at {alpha} to its diagonal, the resultant of {R}.
      size: [280, 190]
      points: {O: [0, 0], A: {length: P, angle: alpha}, B: {length: P, angle: -alpha}, C: [R, 0]}
      draw:
        - line: {through: [O, A], arrow: end, label: $P$, side: above-left}
        - line: {through: [O, B], arrow: end, label: $P$, side: below-left}
        - line: {through: [A, C, B], stroke: dashed}
        - line: {through: [O, C], arrow: end, stroke: thick}
        - text: {at: C, label: "{R=}", side: right}
        - angle: {to: alpha, label: $\alpha$, radius: 26}
        - angle: {to: -alpha, label: $\alpha$, radius: 26}
    is: theta / 2
    unit: deg
  P:
    say: The components across the resultant cancel, and the two along it add up to it
    from: R = 2 * P * cos(alpha)
    is: R / (2 * cos(alpha))
    unit: N
ask:
  P: {prompt: the size of each force, marks: 3, magnitude: true}
slips:
  whole-angle:
    instead: {alpha: theta}
    hint: Each force makes only half the given angle with the resultant.
  cosine-rule-sign:
    instead: {P: R / (2 * sin(alpha))}
    hint: With $\theta$ measured between the forces, the term $2PQ\cos\theta$ of the parallelogram law is added.
  added-as-numbers:
    instead: {P: R / 2}
    hint: Forces add as plain numbers only when they point the same way.
examples:
  - given: {R: 34.641016 N, theta: 60 deg}
    expect: {P: 20 N}
