id: axial.shear-block
title: Block in direct shear
level: 1
minutes: 6
draw:
  a: {range: [150, 300], step: 25, unit: mm}
  b: {range: [80, 140], step: 10, unit: mm}
  h: {range: [a / 5, a / 3], step: 5, unit: mm}
  F: {range: [1, 8], step: 0.5, unit: kN}
  G: {range: [1, 5], step: 0.5, unit: MPa, us: psi}
require: phi < 0.1
statement: >
  A rubber block {h} high has its base, {a} by {b}, bonded to a rigid floor. A force of {F} acts along its top face,
  parallel to the {a} sides. Take {G=}, treat the shear stress as uniform, and ignore bending.
figure:
  alt: Side view of a block {a} long and {h} high, fixed along its base and sheared by {F} along its top.
  draw:
    - rect: {from: [0, 0], to: [a, h], fill: light}
    - ground: [[-0.1 * a, 0], [1.15 * a, 0]]
    - line: {through: [[0, 0], [0.4 * h, h], [a + 0.4 * h, h], [a, 0]], stroke: dashed}
    - angle: {at: [0, 0], from: 68.2 deg, to: 90 deg, label: $\phi$}
    - force: {at: [a / 2, h, 0, 9], value: F, angle: 0}
    - dimension: {from: [0, 0], to: [a, 0], label: "{a}"}
    - dimension: {from: [0, 0], to: [0, h], label: "{h}", side: left}
steps:
  free_body:
    say: >-
      Cut the block parallel to its base, which is $a$ by $b$. The shear force $V$ on the cut balances the force $F$
    figure:
      alt: The top slice of the block, with the applied force on top and an opposite shear force on the cut.
      size: [200, 50]
      draw:
        - rect: {from: [0, 0], to: [a, h / 2], fill: light}
        - force: {at: [a / 2, h / 2, -22, 8], value: F, angle: 0}
        - force: {at: [a / 2, 0, 22, -8], value: [1, $V$], angle: 180 deg}
  tau: {say: The sheared area is the face along which the force acts, is: F / (a * b), unit: MPa, us: psi}
  phi: {say: "Hooke's law in shear gives the strain, which is the tilt of the sides in radians", is: tau / G}
  delta: {say: "The angle is small, so the top moves by the angle times the height", is: phi * h, unit: mm}
ask:
  tau: {prompt: the shear stress, marks: 2, magnitude: true}
  phi: {prompt: the shear strain, magnitude: true}
  delta: {prompt: how far the top face moves sideways, magnitude: true}
slips:
  side-face:
    instead: {tau: F / (b * h), delta: right.delta}
    hint: Shear stress acts on the area that lies parallel to the force.
  along-the-base: {instead: {delta: phi * a}, hint: Shear strain is the sideways movement over the height.}
examples:
  - given: {a: 200 mm, b: 120 mm, h: 40 mm, F: 3 kN, G: 2 MPa}
    expect: {tau: 0.125 MPa, phi: 0.0625, delta: 2.5 mm}
