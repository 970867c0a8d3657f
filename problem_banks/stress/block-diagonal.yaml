id: stress.block-diagonal
title: Stresses on the diagonal plane of a block loaded two ways
level: 2
minutes: 12
draw:
  h: {range: [30, 100], step: 10, unit: mm}
  L: {range: [1.2 * h, 2.5 * h], step: 10, unit: mm}
  t: {choose: [8, 10, 12, 15, 20], unit: mm}
  F_x: {range: [20 MPa * h * t, 140 MPa * h * t], step: 2, unit: kN}
  F_y: {range: [15 MPa * L * t, 100 MPa * L * t], step: 2, unit: kN, signed: true}
valid: [L > 0, h > 0, t > 0]
require: ["abs(sigma_x - sigma_y) > 0.2 * max(sigma_x, abs(sigma_y))", abs(sigma_n) > 5 MPa]
statement: >
  A rectangular steel block ABCD is {L} long (AB, along $x$), {h} high (BC, along $y$) and {t} thick. Each end face
  carries a force {F_x=}, and the top and bottom faces each carry {F_y=}. The forces are spread evenly, and tension is
  positive. The diagonal plane AC passes through the whole thickness.
figure:
  alt: Rectangle ABCD, {L} by {h}, with its diagonal AC and a normal force on each side.
  caption: Thickness {t}
  size: [240, 150]
  points: {A: [0, 0], B: [L, 0], C: [L, h], D: [0, h]}
  draw:
    - rect: {from: A, to: C, fill: light}
    - line: {through: [A, C], stroke: dashed}
    - force: {at: [L, h / 2], value: F_x, angle: 0}
    - force: {at: [0, h / 2], value: F_x, angle: 180 deg}
    - force: {at: [L / 2, h], value: F_y, angle: 90 deg}
    - force: {at: [L / 2, 0], value: F_y}
    - point: {at: A, side: above-left}
    - point: B
    - point: C
    - point: {at: D, side: above-left}
    - dimension: {from: A, to: B, label: "{L}"}
    - dimension: {from: B, to: C, label: "{h}", side: right}
steps:
  sigma_x: {say: "The force along $x$ is spread over an end face, of area $ht$", is: F_x / (h * t), unit: MPa}
  sigma_y: {say: "The force along $y$ is spread over the top face, of area $Lt$", is: F_y / (L * t), unit: MPa}
  theta:
    say: The normal of the diagonal makes the same acute angle with $x$ as the diagonal does with $y$
    is: atan(L / h)
    unit: deg
  sigma_n:
    say: >
      Cut the wedge ABC free, whose faces BC and AB have $\cos\theta$ and $\sin\theta$ times the area of the cut, and
      balance the forces along the normal
    is: sigma_x * cos(theta)**2 + sigma_y * sin(theta)**2
    unit: MPa
  tau_n:
    say: >
      Along the diagonal {if sigma_x * sigma_y < 0}the tension and the compression drive the wedge the same way, so the
      shear balances both{else}the two stresses drive the wedge opposite ways, so the shear balances their
      difference{end}
    is: abs(sigma_x - sigma_y) * sin(theta) * cos(theta)
    unit: MPa
solution_figures:
  caption: The stresses on the wedge ABC, in their true senses
  draw:
    - wedge: {sx: sigma_x, sy: sigma_y, normal: 180 deg - theta}
    - text: {at: [-170 * sin(theta), 0], label: A, side: below-left}  # The cut is 170 pixels long.
    - text: {at: [0, 0], label: B, side: below-right}
    - text: {at: [0, 170 * cos(theta)], label: C, side: above-right}
ask:
  sigma_x: {prompt: the normal stress along $x$, positive: tension}
  sigma_y: {prompt: the normal stress along $y$, positive: tension}
  sigma_n: {prompt: the normal stress on the diagonal plane, marks: 3, positive: tension}
  tau_n: {prompt: the size of the shear stress on the diagonal plane, marks: 2, magnitude: true}
slips:
  angle-of-plane:
    instead: {theta: atan(h / L)}
    hint: The formulas need the angle to the normal of the diagonal, not to the diagonal itself.
  areas-swapped:
    instead: {sigma_x: F_x / (L * t), sigma_y: F_y / (h * t)}
    hint: Divide each force by the area of the face that is square to it.
examples:
  - given: {L: 40 mm, h: 30 mm, t: 5 mm, F_x: 2400 N, F_y: 1280 N}
    expect: {sigma_x: 16 MPa, sigma_y: 6.4 MPa, sigma_n: 9.856 MPa, tau_n: 4.608 MPa}
