id: statics.parallelogram
title: Resultant of two forces by the parallelogram law
level: 1
minutes: 6
draw:
  P: {range: [40, 400], step: 10, unit: N}
  Q: {range: [0.4 * P, 1.6 * P], step: 10, unit: N}
  theta: {range: [30, 140], step: 5, unit: deg}
require:
  - theta != 90 deg
  - P != Q
  - min(abs(Q / P - 0.8), abs(Q / P - 1.2)) > 0.05  # Or the figure would be to scale, and could be measured.
statement: >
  Two forces {P=} and {Q=} pull on one point, with an angle of {theta=} between their directions.
figure:
  alt: Forces of {P} and {Q} drawn outward from one point, {theta} apart, with their parallelogram and its diagonal.
  caption: Not to scale
  size: [260, 140]
  points:
    O: [0, 0]
    A: [1, 0]
    B: {length: 1.2 if Q > P else 0.8, angle: theta}
    C: {from: B, x: 1}
  draw:
    - line: {through: [O, A], arrow: end, stroke: thick, label: "{P=}", side: below}
    - line: {through: [O, B], arrow: end, stroke: thick, label: "{Q=}", side: left}
    - line: {through: [A, C, B], stroke: dashed}
    - line: {through: [O, C], stroke: dashed, arrow: end}
    - text: {at: C, label: $R$, side: above-right}
    - angle: {at: A, to: theta, label: "{theta}", reference: true, radius: 30}
    - point: [0, 0]
steps:
  R:
    say: By the parallelogram law the resultant is the diagonal, whose length the cosine rule gives
    figure:
      caption: Triangle of forces, to scale
      draw:
        - vectors:
            forces: [{value: [P, "{P=}"], angle: 0, corner: $\alpha$}, {value: [Q, "{Q=}"], angle: theta}]
            resultant: "{R=}"
        - angle: {at: [P, 0], to: theta, label: $\theta$, reference: true, radius: 18}
    is: sqrt(P**2 + Q**2 + 2 * P * Q * cos(theta))
    unit: N
  R_x: {say: "For the direction, resolve along $P$, to which $Q$ adds a component", is: P + Q * cos(theta), unit: N}
  R_y: {say: Only $Q$ has a component at right angles to $P$, is: Q * sin(theta), unit: N}
  alpha:
    cases:
      - {when: R_x > 0, say: The ratio of these components is the tangent of the angle from $P$, is: atan(R_y / R_x)}
      - {when: R_x == 0, say: With no component along $P$ the resultant is square to it, is: 90 deg}
      - say: The component along $P$ is negative, so the angle is obtuse
        is: 180 deg - atan(R_y / abs(R_x))
    also: [asin(R_y / R), 180 deg - asin(R_y / R), acos(R_x / R), acos((P**2 + R**2 - Q**2) / (2 * P * R))]
    unit: deg
ask:
  R: {prompt: the size of the resultant, marks: 2, magnitude: true}
  alpha: {prompt: "the angle from $P$ to the resultant, measured towards $Q$", marks: 2}
slips:
  cosine-rule-sign:
    instead: {R: sqrt(P**2 + Q**2 - 2 * P * Q * cos(theta))}
    hint: The angle inside the triangle of forces is the supplement of that between the forces, so the term is added.
  from-other-force:
    instead: {alpha: theta - alpha}
    hint: That is the angle from $Q$. For the angle from $P$, resolve $Q$ along and across $P$.
examples:
  - given: {P: 80 N, Q: 50 N, theta: 50 deg}
    expect: {R: 118.5 N, alpha: 18.858 deg}
