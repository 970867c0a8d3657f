id: statics.spheres-in-channel
title: Two spheres in a channel
level: 2
minutes: 12
draw:
  r_1: {range: [100, 250], step: 10, unit: mm}
  r_2: {range: [0.7 * r_1, 1.2 * r_1], step: 10, unit: mm}
  b: {range: [1.45 * (r_1 + r_2), 1.88 * (r_1 + r_2)], step: 10, unit: mm}
  # Solid spheres, from about as dense as concrete to as dense as steel.
  W_1: {range: [100 kN/m^3 * r_1**3, 320 kN/m^3 * r_1**3], step: 10, unit: N}
  W_2: {range: [100 kN/m^3 * r_2**3, 320 kN/m^3 * r_2**3], step: 10, unit: N}
valid: r_1 + r_2 < b < 2 * (r_1 + r_2)
statement: >
  Two smooth spheres lie in one vertical plane across a channel {b=} wide, with a smooth level floor and smooth vertical
  walls. The lower sphere, of weight {W_1=} and radius {r_1=}, touches the left wall at A and the floor at B. The upper
  sphere, of weight {W_2=} and radius {r_2=}, touches the right wall at C and rests on the lower sphere at D.
figure:
  alt: Two spheres in a channel {b} wide, the lower against the left wall and the upper against the right.
  size: [320, 260]
  points:
    O: [r_1, r_1]
    Q: {from: O, length: r_1 + r_2, angle: acos(b / (r_1 + r_2) - 1)}
    A: [0, r_1]
    B: [r_1, 0]
    C: {from: Q, x: r_2}
    D: {from: O, length: r_1, angle: acos(b / (r_1 + r_2) - 1)}
  draw:
    - ground: [{from: C, x: -b, y: r_2}, [0, 0], [b, 0], {from: C, y: r_2}]
    - circle: {at: O, radius: r_1, fill: light}
    - circle: {at: Q, radius: r_2, fill: light}
    - radius: {at: O, value: r_1, angle: 125 deg}
    - radius: {at: Q, value: r_2, angle: 110 deg}
    - force: {at: O, value: W_1, length: 28}
    - force: {at: Q, value: W_2, length: 28}
    - dimension: {from: [0, 0], to: [b, 0], label: "{b}"}
    - point: A
    - point: B
    - point: C
    - point: {at: D, side: below-left}
steps:
  x:
    say: Each centre is one radius from its wall, which leaves this horizontal offset between them
    is: b - r_1 - r_2
    unit: mm
  theta:
    say: Smooth spheres press along their line of centres, so find the angle of that line to the vertical
    is: asin(x / (r_1 + r_2))
    unit: deg
  R_D:
    say: Start with the free body of the upper sphere, where only the push at D can balance the weight
    figure:
      caption: Free body of the upper sphere
      body:
        weight: [W_2, $W_2$]
        forces:
          - {value: [R_C, $R_C$], angle: 180 deg, push: true}
          - {value: [R_D, $R_D$], angle: 90 deg - theta, push: true, lean: $\theta$}
    from: R_D * cos(theta) = W_2
    is: W_2 / cos(theta)
    unit: N
  R_C:
    say: The right wall balances the horizontal part of that push
    is: R_D * sin(theta)
    also: [W_2 * tan(theta), sqrt(R_D**2 - W_2**2)]
    unit: N
  R_A:
    say: For the two spheres together the forces at D cancel, so the walls must push equally
    figure:
      caption: Free body of the lower sphere
      body:
        weight: [W_1, $W_1$]
        forces:
          - {value: [R_A, $R_A$], angle: 0, push: true}
          - {value: [R_B, $R_B$], angle: 90 deg, push: true}
          - {value: [R_D, $R_D$], angle: 270 deg - theta, push: true, lean: $\theta$}
    is: R_C
    also: [R_D * sin(theta)]
    unit: N
  R_B:
    say: Smooth vertical walls carry no weight, so the floor takes that of both spheres
    is: W_1 + W_2
    also: [W_1 + R_D * cos(theta)]
    unit: N
ask:
  R_D: {prompt: the force between the spheres at D, marks: 3, magnitude: true}
  R_C: {prompt: the reaction at C, marks: 2, magnitude: true}
  R_A: {prompt: the reaction at A, magnitude: true}
  R_B: {prompt: the reaction at B, magnitude: true}
slips:
  from-horizontal:
    instead: {theta: 90 deg - theta}
    hint: The horizontal offset of the centres over their distance apart is the sine of the angle to the vertical.
  one-weight:
    instead: {R_B: W_1}
    hint: The upper sphere's weight also reaches the floor, through the lower one.
examples:
  - given: {W_1: 1000 N, W_2: 1000 N, r_1: 25 cm, r_2: 25 cm, b: 90 cm}
    expect: {R_A: 1333.3 N, R_B: 2000 N, R_C: 1333.3 N, R_D: 1666.7 N}
