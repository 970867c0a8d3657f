id: bending.nail-spacing
title: Shear flow and nail spacing in a built-up timber beam
level: 2
minutes: 14
draw:
  flanges: {choose: [1, 2]}
  b: {range: [120, 250], step: 10, unit: mm}
  t_f: {choose: [25, 38, 50], unit: mm}
  t_w: {choose: [38, 50], unit: mm}
  h: {range: [150, 300], step: 25, unit: mm}
  V: {range: [1.5, 6], step: 0.1, unit: kN, us: lbf}
  F: {range: [600, 1500], step: 50, unit: N, us: lbf}
valid: flanges == 1 or flanges == 2
require: [40 mm < s < 250 mm, V / (t_w * h) < 0.6 MPa]
statement: >
  A built-up timber {if flanges == 2}I-beam is made by nailing a board to the top and another to the bottom{else}T-beam
  is made by nailing a board to the top{end} of an upright web. {if flanges == 2}Each{else}The{end} flange board is
  {b=} wide and {t_f=} thick, and is held by a single row of equally spaced nails. The web is {t_w=} thick and {h=}
  deep. The beam carries a vertical shear force {V=}, and one nail may carry {F=} in shear.
figure:
  alt: A flange board {b} by {t_f} is nailed to {if flanges == 2}each edge{else}the top{end} of a web {t_w} by {h}.
  size: [150, 180]
  draw:
    - rect: {from: [-t_w / 2, 0], to: [t_w / 2, h], fill: light}
    - rect: {from: [-b / 2, h], to: [b / 2, h + t_f], fill: light}
    - {rect: {from: [-b / 2, -t_f], to: [b / 2, 0], fill: light}, when: flanges == 2}
    - line: {through: [[0, h + t_f], [0, h - t_f]], stroke: thick}
    - {line: {through: [[0, -t_f], [0, t_f]], stroke: thick}, when: flanges == 2}
    - note: {at: [0, h - t_f / 2], label: Nails, side: below-left}
    - dimension: {from: [-b / 2, h + t_f], to: [b / 2, h + t_f], label: "{b}", side: above}
    - dimension: {from: [-t_w / 2, 0], to: [t_w / 2, 0], label: "{t_w}", side: below}
    - dimension: {through: [[t_w / 2, 0], [b / 2, h], [b / 2, h + t_f]], labels: ["{h}", "{t_f}"], side: right}
steps:
  A_f: {say: The area of a flange board, is: b * t_f, unit: mm^2}
  y_f:
    cases:
      - when: flanges == 2
        say: The neutral axis is at mid-depth, by symmetry. The middle of the top board lies above it by
        is: (h + t_f) / 2
      - say: >
          The neutral axis passes through the centroid. Take moments of area about the middle of the flange, to find how
          far that lies above the axis
        is: t_w * h * (h + t_f) / 2 / (A_f + t_w * h)
    unit: mm
  I:
    say: By the parallel-axis theorem, each board adds its own second moment and its area times its offset squared
    cases:
      - {when: flanges == 2, is: t_w * h**3 / 12 + 2 * (b * t_f**3 / 12 + A_f * y_f**2)}
      - is: t_w * h**3 / 12 + t_w * h * ((h + t_f) / 2 - y_f)**2 + b * t_f**3 / 12 + A_f * y_f**2
    unit: mm^4
  Q:
    say: >
      Cut a short length $s$ of the top board free. Bending puts a thrust $C$ on one end of it and more on the other.
      Only the nail holds the difference, which is $q$ per unit length. It is proportional to the board's first moment
      about the neutral axis
    figure:
      alt: A length s of the flange, with a thrust C on one end, a greater thrust on the other and a nail force beneath.
      size: [150, 40]
      draw:
        - rect: {from: [0, 0], to: [5, 1], fill: light}
        - force: {at: [0, 0.5], value: [1, $C$], angle: 0, push: true}
        - force: {at: [5, 0.5], value: [1, $C + qs$], angle: 180 deg, push: true, length: 58}
        - force: {at: [1.6, 0, 0, -8], value: [1, $qs$], angle: 0}
        - dimension: {from: [0, 1], to: [5, 1], label: $s$, side: above}
    is: A_f * y_f
    unit: mm^3
  q:
    say: The difference per unit length is the shear flow along the joint
    is: V * Q / I
    unit: kN/m
    us: lbf/in
  s: {say: Each nail carries the shear flow over one spacing, from: F = q * s, is: F / q, unit: mm}
ask:
  I: {prompt: the second moment of area of the whole section about its neutral axis, marks: 3}
  q: {prompt: the shear flow that the nails carry between the top board and the web, marks: 3, magnitude: true}
  s: {prompt: the greatest spacing of the nails along the beam, marks: 2}
slips:
  arm-to-joint:
    instead: {Q: A_f * (y_f - t_f / 2)}
    hint: The arm in $Q$ runs from the neutral axis to the centroid of the board, not to the joint.
  web-in-first-moment:
    instead: {Q: Q + t_w * (y_f - t_f / 2)**2 / 2}
    hint: That is $Q$ at the neutral axis. For a joint, take only the piece that the nails hold on.
  both-flanges:
    when: flanges == 2
    instead: {Q: 2 * Q}
    hint: Each row of nails holds one board, so $Q$ is the first moment of one board.
us_edition:
  draw:
    b: {choose: [5.5, 7.25, 9.25], unit: in}
    t_f: {choose: [0.75, 1.5, 1.5], unit: in}
    t_w: {choose: [1.5], unit: in}
    h: {choose: [5.5, 7.25, 9.25, 11.25], unit: in}
examples:
  - given: {flanges: 1, b: 200 mm, t_f: 50 mm, t_w: 38 mm, h: 200 mm, V: 3 kN, F: 900 N}
    expect: {I: 9.48883e7 mm^4, q: 17.0655 kN/m, s: 52.7379 mm}
  - given: {flanges: 2, b: 200 mm, t_f: 50 mm, t_w: 38 mm, h: 200 mm, V: 3 kN, F: 900 N}
    expect: {I: 3.42e8 mm^4, q: 10.9649 kN/m, s: 82.08 mm}
  - given: {flanges: 2, b: 180 mm, t_f: 25 mm, t_w: 38 mm, h: 175 mm, V: 2.2 kN, F: 1000 N}
    expect: {I: 1.0744e8 mm^4, q: 9.21444 kN/m, s: 108.525 mm}
  - given: {flanges: 2, b: 7 in, t_f: 1 in, t_w: 2 in, h: 10 in, V: 1200 lbf, F: 190 lbf}
    expect: {I: 591.333 in^4, q: 78.1285 lbf/in, s: 2.43189 in}
