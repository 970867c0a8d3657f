id: statics.ball-in-groove
title: Ball resting in a V-groove
level: 1
minutes: 6
draw:
  W: {range: [1, 6], step: 0.1, unit: kN}
  alpha_1: {range: [25, 65], step: 5, unit: deg}
  alpha_2: {range: [25, 65], step: 5, unit: deg}
valid: 0 deg < alpha_1 + alpha_2 < 180 deg
statement: >
  A ball of weight {W=} rests in a groove between two smooth planes. The left plane (1) slopes at {alpha_1=} to the
  horizontal, and the right plane (2) at {alpha_2=}.
figure:
  size: [320, 190]
  alt: A ball in a V whose left face slopes at {alpha_1} and right face at {alpha_2}.
  points:
    V: [0, 0]
    O: {from: V, length: 1 / cos((alpha_1 + alpha_2) / 2), angle: 90 deg + (alpha_2 - alpha_1) / 2}
    A: {from: V, length: 2.2, angle: 180 deg - alpha_1}
    B: {from: V, length: 2.2, angle: alpha_2}
  draw:
    - ground: [{from: V, length: 3.2, angle: 180 deg - alpha_1}, V, {from: V, length: 3.2, angle: alpha_2}]
    - circle: {at: O, radius: 1, fill: light}
    - angle: {at: A, from: 180 deg, to: 180 deg - alpha_1, label: "{alpha_1}", reference: true, radius: 40}
    - angle: {at: B, to: alpha_2, label: "{alpha_2}", reference: true, radius: 40}
    - force: {at: O, value: W, length: 24}
    - point: {at: O, label: ""}
    - point: {at: {from: O, length: 1, angle: -90 deg - alpha_1}, label: "1"}
    - point: {at: {from: O, length: 1, angle: alpha_2 - 90 deg}, label: "2"}
steps:
  body:
    say: >
      A smooth plane pushes along its normal, so each reaction passes through the centre and leans from the vertical as
      much as its plane slopes
    figure:
      caption: Free body of the ball
      body:
        weight: [W, $W$]
        forces:
          - {value: [R_1, $R_1$], angle: 90 deg - alpha_1, push: true, lean: $\alpha_1$}
          - {value: [R_2, $R_2$], angle: 90 deg + alpha_2, push: true, lean: $\alpha_2$}
  R_1:
    say: >
      Three forces hold the ball, so by Lami's theorem each is proportional to the sine of the angle between the
      other two
    from: R_1 / sin(180 deg - alpha_2) = W / sin(alpha_1 + alpha_2)
    is: W * sin(alpha_2) / sin(alpha_1 + alpha_2)
    unit: kN
  R_2:
    say: In the same way, the right reaction goes with the angle between the left reaction and the weight
    from: R_2 / sin(180 deg - alpha_1) = W / sin(alpha_1 + alpha_2)
    is: W * sin(alpha_1) / sin(alpha_1 + alpha_2)
    also: [R_1 * sin(alpha_1) / sin(alpha_2), (W - R_1 * cos(alpha_1)) / cos(alpha_2)]
    unit: kN
solution_figures:
  caption: Triangle of forces
  vectors:
    forces:
      - {value: [W, "{W=}"], corner: $\alpha_2$}
      - {value: [R_1, "{R_1=}"], angle: 90 deg - alpha_1, corner: $\alpha_1$}
      - {value: [R_2, "{R_2=}"], angle: 90 deg + alpha_2}
ask:
  R_1: {prompt: the reaction of the left plane, marks: 2, magnitude: true}
  R_2: {prompt: the reaction of the right plane, marks: 2, magnitude: true}
slips:
  interchanged:
    instead: {R_1: right.R_2, R_2: right.R_1}
    hint: Pair each force with the angle between the other two. The flatter plane carries more.
  planes-alone:
    when: alpha_1 + alpha_2 != 90 deg
    instead: {R_1: W * cos(alpha_1), R_2: W * cos(alpha_2)}
    hint: Unless the planes are at right angles, each reaction has a component along the other, so they act together.
examples:
  - given: {W: 120 kN, alpha_1: 30 deg, alpha_2: 60 deg}
    expect: {R_1: 103.92 kN, R_2: 60 kN}
