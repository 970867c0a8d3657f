id: statics.forces-from-resultant
title: Two forces from the size and direction of their resultant
level: 1
minutes: 6
draw:
  R: {range: [200, 2000], step: 50, unit: N}
  theta: {range: [60, 140], step: 5, unit: deg}
  alpha: {range: [20 deg, theta - 20 deg], step: 5, unit: deg}
valid: [0 deg < theta < 180 deg, 0 deg <= alpha <= theta]
require: [2 * alpha != theta, alpha != 90 deg, beta != 90 deg]
statement: >
  Two forces $P$ and $Q$ act at a point, with an angle of {theta=} between them. Their resultant, of {R=}, lies between
  them at {alpha=} to $P$.
figure:
  alt: Forces P and Q drawn from one point {theta} apart, with the resultant between them at {alpha} to P.
  caption: Not to scale
  draw:
    - force: {value: 1, angle: 0, length: 175, label: $P$}
    - force: {value: 1, angle: theta, length: 175, label: $Q$}
    - force: {value: R, angle: alpha, length: 205}
    - angle: {to: alpha, label: "{alpha}", radius: 64}
    - angle: {to: theta, radius: 124}
    - text: {at: [0, 0, 142 * cos((alpha + theta) / 2), 142 * sin((alpha + theta) / 2)], label: "{theta}"}
    - point: [0, 0]
steps:
  beta: {say: The resultant makes the rest of the angle with $Q$, is: theta - alpha, unit: deg}
  P:
    say: Laid head to tail, $P$ and $Q$ make a triangle with the resultant, so the sine rule gives each side
    figure:
      caption: Triangle of forces
      draw:
        - vectors:
            forces: [{value: [P, "{P=}"], angle: 0, corner: $\alpha$}, {value: [Q, "{Q=}"], angle: theta}]
            resultant: "{R=}"
        - angle: {at: [P, 0], to: theta, label: $\theta$, reference: true, radius: 18}
        - angle: {at: {length: R, angle: alpha}, from: 180 deg + alpha, to: 180 deg + theta, label: $\beta$}
    from: P / sin(beta) = R / sin(180 deg - theta)
    is: R * sin(beta) / sin(theta)
    unit: N
  Q:
    say: In that triangle the side $Q$ lies opposite the angle between $P$ and the resultant
    from: Q / sin(alpha) = R / sin(180 deg - theta)
    is: R * sin(alpha) / sin(theta)
    also: [P * sin(alpha) / sin(beta), (R - P * cos(alpha)) / cos(beta)]
    unit: N
ask:
  P: {prompt: the force $P$, marks: 2, magnitude: true}
  Q: {prompt: the force $Q$, marks: 2, magnitude: true}
slips:
  interchanged:
    instead: {P: right.Q, Q: right.P}
    hint: In the sine rule each force goes with the angle opposite it, not the one beside it.
  projected:
    when: theta != 90 deg
    instead: {P: R * cos(alpha), Q: R * cos(beta)}
    hint: Projecting the resultant gives its components only along lines at right angles.
examples:
  - given: {R: 1500 N, theta: 90 deg, alpha: 36 deg}
    expect: {P: 1213.5 N, Q: 881.68 N}
