id: statics.two-rollers
title: Two rollers on a slope against a wall
level: 2
minutes: 12
draw:
  W_1: {range: [200, 2000], step: 50, unit: N}
  W_2: {range: [0.5 * W_1, 2 * W_1], step: 50, unit: N}
  alpha: {range: [15, 40], step: 5, unit: deg}
valid: 0 deg < alpha < 90 deg
require: min(abs(R_A - R_B), abs(R_B - R_C), abs(R_A - R_C)) > 0.02 * R_B
statement: >
  A plane rises at {alpha=} to the horizontal from the foot of a vertical wall. Two rollers of the same radius lie on
  it. The lower, of weight {W_1=}, touches the plane at B and the wall at C. The upper, of weight {W_2=}, touches the
  plane at A and the lower roller at D. Every surface is smooth.
figure:
  alt: Two equal rollers on a slope of {alpha}, the lower one against a wall on the left.
  size: [330, 250]
  points:
    O: [1, (1 + sin(alpha)) / cos(alpha)]
    Q: {from: O, length: 2, angle: alpha}
    A: {from: Q, length: 1, angle: alpha - 90 deg}
    B: {from: O, length: 1, angle: alpha - 90 deg}
    C: {from: O, x: -1}
    D: {from: O, length: 1, angle: alpha}
  draw:
    - ground: [{from: C, y: 1.5}, [0, 0], {from: A, length: 1.3, angle: alpha}]
    - circle: {at: O, radius: 1, fill: light}
    - circle: {at: Q, radius: 1, fill: light}
    - angle: {at: A, to: alpha, label: "{alpha}", reference: true, radius: 62}
    - force: {at: O, value: W_1, length: 28}
    - force: {at: Q, value: W_2, length: 28}
    - point: {at: O, label: ""}
    - point: {at: Q, label: ""}
    - point: A
    - point: B
    - point: C
    - point: D
steps:
  body:
    say: Every smooth contact pushes through a centre, and with equal radii the push at D is parallel to the plane
  R_A:
    say: Start with the free body of the upper roller, and resolve square to the plane to leave out the push at D
    figure:
      caption: Free body of the upper roller
      body:
        weight: [W_2, $W_2$]
        forces:
          - {value: [R_A, $R_A$], angle: 90 deg + alpha, push: true, lean: $\alpha$}
          - {value: [R_D, $R_D$], angle: alpha, push: true, slope: $\alpha$}
    is: W_2 * cos(alpha)
    unit: N
  R_D:
    say: Only the lower roller keeps the upper one from running down, so resolve along the plane
    is: W_2 * sin(alpha)
    also: [R_A * tan(alpha), sqrt(W_2**2 - R_A**2)]
    unit: N
  R_B:
    say: The lower roller feels an equal and opposite push at D; resolve vertically to leave out the wall
    figure:
      caption: Free body of the lower roller
      body:
        weight: [W_1, $W_1$]
        forces:
          - {value: [R_C, $R_C$], angle: 0, push: true}
          - {value: [R_B, $R_B$], angle: 90 deg + alpha, push: true, lean: $\alpha$}
          - {value: [R_D, $R_D$], angle: 180 deg + alpha, push: true, slope: $\alpha$}
    from: R_B * cos(alpha) = W_1 + R_D * sin(alpha)
    is: (W_1 + R_D * sin(alpha)) / cos(alpha)
    also: [(W_1 + W_2) / cos(alpha) - R_A]
    unit: N
  R_C:
    say: The wall balances the horizontal parts of the pushes at B and D
    is: R_B * sin(alpha) + R_D * cos(alpha)
    also: [(R_A + R_B) * sin(alpha), (R_D + W_1 * sin(alpha)) / cos(alpha)]
    unit: N
ask:
  R_A: {prompt: the reaction at A, magnitude: true}
  R_D: {prompt: the force between the rollers at D, marks: 2, magnitude: true}
  R_B: {prompt: the reaction at B, marks: 2, magnitude: true}
  R_C: {prompt: the reaction at C, marks: 2, magnitude: true}
slips:
  push-left-off:
    instead: {R_B: W_1 / cos(alpha), R_C: W_1 * tan(alpha)}
    hint: The free body of the lower roller must include the push of the upper one.
  wall-along-slope:
    instead: {R_B: W_1 * cos(alpha), R_C: (W_1 + W_2) * sin(alpha)}
    hint: A smooth vertical wall pushes horizontally, not along the slope.
examples:
  - given: {W_1: 1000 N, W_2: 1000 N, alpha: 30 deg}
    expect: {R_A: 866.03 N, R_B: 1443.4 N, R_C: 1154.7 N, R_D: 500 N}
