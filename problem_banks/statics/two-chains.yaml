id: statics.two-chains
title: Weight hung from two chains
level: 1
minutes: 6
draw:
  W: {range: [200, 3000], step: 50, unit: N}
  alpha_1: {range: [25, 70], step: 5, unit: deg}
  alpha_2: {range: [25, 70], step: 5, unit: deg}
valid: 0 deg < alpha_1 + alpha_2 < 180 deg
require: min(abs(T_1 - W), abs(T_2 - W)) > 0.03 * W
statement: >
  A weight of {W=} hangs from a ring held by two light chains. The left chain rises from the ring at {alpha_1=} to the
  horizontal, and the right chain at {alpha_2=} to the horizontal.
figure:
  alt: Two chains slope down from a ceiling at {alpha_1} and {alpha_2} to a ring that carries {W}.
  points: {O: [0, 0], A: [-1 / tan(alpha_1), 1], B: [1 / tan(alpha_2), 1]}
  size: [320, 160]
  draw:
    - ground: [{from: B, x: 0.2}, {from: A, x: -0.2}]
    - line: [A, O, B]
    - angle: {at: A, between: [O, B], label: "{alpha_1}", radius: 36}
    - angle: {at: B, between: [A, O], label: "{alpha_2}", radius: 36}
    - force: {value: W}
    - point: {at: [0, 0], mark: ring}
steps:
  body:
    say: 'Cut the ring free: each chain pulls along its own length, away from the ring, and the weight pulls down'
    figure:
      caption: Free body of the ring
      body:
        shape: knot
        weight: [W, $W$]
        forces:
          - {value: [T_1, $T_1$], angle: 180 deg - alpha_1, slope: $\alpha_1$}
          - {value: [T_2, $T_2$], angle: alpha_2, slope: $\alpha_2$}
  T_1:
    say: >
      Three forces hold the ring, so by Lami's theorem each is proportional to the sine of the angle between the
      other two
    from: T_1 / sin(90 deg + alpha_2) = W / sin(180 deg - alpha_1 - alpha_2)
    is: W * cos(alpha_2) / sin(alpha_1 + alpha_2)
    unit: N
  T_2:
    say: In the same way, the right chain goes with the angle between the left chain and the weight
    from: T_2 / sin(90 deg + alpha_1) = W / sin(180 deg - alpha_1 - alpha_2)
    is: W * cos(alpha_1) / sin(alpha_1 + alpha_2)
    also: [T_1 * cos(alpha_1) / cos(alpha_2), (W - T_1 * sin(alpha_1)) / sin(alpha_2)]
    unit: N
solution_figures:
  caption: Triangle of forces
  vectors:
    forces:
      - {value: [W, "{W=}"]}
      - {value: [T_2, "{T_2=}"], angle: alpha_2}
      - {value: [T_1, "{T_1=}"], angle: 180 deg - alpha_1}
ask:
  T_1: {prompt: the tension in the left chain, marks: 2, magnitude: true}
  T_2: {prompt: the tension in the right chain, marks: 2, magnitude: true}
slips:
  interchanged:
    instead: {T_1: right.T_2, T_2: right.T_1}
    hint: Pair each force with the angle between the other two. The steeper chain carries more.
  half-each:
    instead: {T_1: W / (2 * sin(alpha_1)), T_2: W / (2 * sin(alpha_2))}
    hint: The chains share the weight equally only if their slopes are equal. Balance the horizontal pulls too.
examples:
  - given: {W: 1000 N, alpha_1: 30 deg, alpha_2: 60 deg}
    expect: {T_1: 500 N, T_2: 866.03 N}
