id: statics.sphere-on-wall
title: Sphere hung against a smooth wall
level: 1
minutes: 5
draw:
  W: {range: [50, 600], step: 5, unit: N}
  alpha: {range: [18, 36], step: 1, unit: deg}
valid: 0 deg < alpha < 90 deg
statement: >
  A uniform sphere of weight {W=} rests against a smooth vertical wall. It hangs by a light string from a point higher
  up the wall. The line of the string passes through the sphere's centre, at {alpha=} to the wall.
figure:
  alt: A sphere of weight {W} rests against a wall, held by a string at {alpha} to the wall.
  points: {O: [1, 0], A: [0, 1 / tan(alpha)], S: {from: O, length: 1, angle: 90 deg + alpha}}
  draw:
    - ground: [[0, 1 / tan(alpha) + 0.3], [0, -1.3]]
    - circle: {at: O, radius: 1, fill: light}
    - line: [A, S]
    - line: {through: [S, O], stroke: dashed}
    - angle: {at: A, between: [[0, 0], O], radius: 34}
    - text: {at: {from: A, right: 30 * sin(alpha), up: -30 * cos(alpha)}, label: "{alpha}", side: above-right}
    - force: {at: O, value: W, length: 24}
    - point: O
steps:
  T:
    say: In the free body of the sphere the smooth wall pushes only horizontally, so the string carries all the weight
    figure:
      caption: Free body of the sphere
      body:
        weight: [W, $W$]
        forces:
          - {value: [T, $T$], angle: 90 deg + alpha, lean: $\alpha$}
          - {value: [R, $R$], angle: 0, push: true}
    show: '\sum F_y = 0'
    from: T * cos(alpha) = W
    is: W / cos(alpha)
    unit: N
  R:
    say: The wall must balance the horizontal part of the string's pull
    show: '\sum F_x = 0'
    is: T * sin(alpha)
    also: [W * tan(alpha), sqrt(T**2 - W**2)]
    unit: N
solution_figures:
  caption: Triangle of forces
  vectors:
    forces:
      - {value: [W, "{W=}"], corner: $\alpha$}
      - {value: [R, "{R=}"], angle: 0}
      - {value: [T, "{T=}"], angle: 90 deg + alpha}
ask:
  T: {prompt: the tension in the string, marks: 2, magnitude: true}
  R: {prompt: the reaction of the wall, marks: 2, magnitude: true}
slips:
  from-horizontal:
    instead: {alpha: 90 deg - alpha}
    hint: The angle is measured from the vertical wall, so the vertical component takes the cosine.
  weight-resolved:
    instead: {T: W * cos(alpha), R: W * sin(alpha)}
    hint: The wall's reaction also has a component along the string. Resolve vertically to leave it out.
examples:
  - given: {W: 100 N, alpha: 15 deg}
    expect: {T: 103.53 N, R: 26.795 N}
