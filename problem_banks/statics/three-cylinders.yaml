id: statics.three-cylinders
title: Cylinder resting on two tied cylinders
level: 2
minutes: 10
draw:
  r: {range: [100, 300], step: 25, unit: mm}
  L: {range: [2.2 * r, 3.3 * r], step: 10, unit: mm}
  W_1: {range: [400, 2000], step: 100, unit: N}
  W_2: {range: [0.5 * W_1, 2 * W_1], step: 100, unit: N}
valid: 2 * r <= L < 4 * r
statement: >
  Two smooth cylinders, each of weight {W_1=} and radius {r=}, lie on a smooth level floor with their centres joined by
  a light, taut string {L=} long. A third smooth cylinder, of the same radius and of weight {W_2=}, rests on both of
  them.
figure:
  alt: One cylinder resting on two others, whose centres are tied {L} apart.
  points: {A: [0, r], B: [L, r], C: [L / 2, r + sqrt(4 * r**2 - L**2 / 4)]}
  draw:
    - ground: [[-1.3 * r, 0], [L + 1.3 * r, 0]]
    - circle: {at: A, radius: r, fill: light}
    - circle: {at: B, radius: r, fill: light}
    - circle: {at: C, radius: r, fill: light}
    - line: {through: [A, B], stroke: thin}
    - radius: {at: C, value: r}
    - force: {at: A, value: W_1, length: 28}
    - force: {at: B, value: W_1, length: 28}
    - force: {at: C, value: W_2, length: 28}
    - point: {at: A, label: "", mark: ring}
    - point: {at: B, label: "", mark: ring}
    - dimension: {from: [0, 0], to: [L, 0], label: "{L}"}
steps:
  theta:
    say: >
      Smooth cylinders press along their lines of centres, each of which is $2r$ long and spans half the string, so
      find their angle to the vertical
    from: 2 * r * sin(theta) = L / 2
    is: asin(L / (4 * r))
    unit: deg
  R_contact:
    say: In the free body of the top cylinder, the upward parts of two equal pushes balance the weight
    figure:
      caption: Free body of the top cylinder
      body:
        weight: [W_2, $W_2$]
        forces:
          - {value: [R_contact, $R$], angle: 90 deg - theta, push: true, lean: $\theta$}
          - {value: [R_contact, $R$], angle: 90 deg + theta, push: true, lean: $\theta$}
    symbol: R
    from: 2 * R_contact * cos(theta) = W_2
    is: W_2 / (2 * cos(theta))
    unit: N
  T:
    say: The floor is smooth, so only the string resists the outward part of the push on a lower cylinder
    figure:
      caption: Free body of the left cylinder
      body:
        weight: [W_1, $W_1$]
        forces:
          - {value: [R_contact, $R$], angle: 270 deg - theta, push: true, lean: $\theta$}
          - {value: [T, $T$], angle: 0}
          - {value: [R_floor, '$R_{\mathrm{floor}}$'], angle: 90 deg, push: true}
    is: R_contact * sin(theta)
    also: [W_2 * tan(theta) / 2]
    unit: N
  R_floor:
    say: By symmetry each lower cylinder passes half the top weight to the floor, together with its own
    is: W_1 + W_2 / 2
    also: [W_1 + R_contact * cos(theta)]
    unit: N
ask:
  R_contact: {prompt: the force between the top cylinder and each lower one, marks: 3, magnitude: true}
  T: {prompt: the tension in the string, marks: 2, magnitude: true}
  R_floor: {prompt: the reaction of the floor on each lower cylinder, marks: 2, magnitude: true}
slips:
  whole-weight:
    instead: {R_contact: 2 * R_contact}
    hint: The top cylinder has two contacts, and each carries half its weight.
  from-horizontal:
    instead: {theta: 90 deg - theta}
    hint: Half the string's length over $2r$ is the sine of the angle to the vertical.
  own-weight-forgotten:
    instead: {R_floor: W_2 / 2}
    hint: The floor also carries the lower cylinder's own weight.
examples:
  - given: {W_1: 1000 N, W_2: 2000 N, r: 15 cm, L: 40 cm}
    expect: {R_contact: 1341.6 N, T: 894.43 N, R_floor: 2000 N}
