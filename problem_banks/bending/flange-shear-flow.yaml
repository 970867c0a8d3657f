id: bending.flange-shear-flow
title: Shear flow in the flanges and web of a thin-walled I-section
level: 3
minutes: 16
us_edition: true
draw:
  b: {range: [100, 240], step: 10, unit: mm}
  h: {range: [1.2 * b, 2 * b], step: 10, unit: mm}
  t_w: {choose: [4, 5, 6, 8], unit: mm}
  t_f: {choose: [6, 8, 10], unit: mm}
  V: {range: [20 MPa * t_w * h, 70 MPa * t_w * h], step: 2, unit: kN}
require: [t_f >= t_w, b > 14 * t_f, h < 65 * t_w]
statement: >
  A thin-walled I-section has flanges {b=} wide and {t_f=} thick, whose centre lines are {h=} apart. Its web is {t_w=}
  thick. It carries a downward shear force {V=} along the web. Use the thin-wall approximation: treat each wall as its
  centre line, so that the web is $h$ deep, and ignore the second moment of each flange about its own centre line.
figure:
  size: [150, 180]
  draw:
    - section: {shape: i, width: b, depth: [h + t_f, null], flange: t_f, web: t_w}
    - dimension: {from: [0, t_f / 2], to: [0, h + t_f / 2], label: "{h}", side: left}
steps:
  I:
    say: The web bends about its own middle, and each flange is an area at $h/2$ from the neutral axis
    is: t_w * h**3 / 12 + 2 * b * t_f * (h / 2)**2
    unit: mm^4
  Q_f:
    say: >
      The shear flow across any cut is $q = VQ/I$, from the lengthwise balance of the piece cut off, whose first moment
      is $Q$. It is zero at a free edge. A cut through the flange beside the web takes off half the flange
    figure:
      alt: The shear flow runs inward along the top flange, down the web and outward along the bottom flange.
      size: [150, 150]
      draw:
        - line: {through: [[-b / 2, h], [b / 2, h]], stroke: thick}
        - line: {through: [[-b / 2, 0], [b / 2, 0]], stroke: thick}
        - line: {through: [[0, 0], [0, h]], stroke: thick}
        - line: {through: [[-b / 2, h, 0, 9], [0, h, -6, 9]], arrow: end, stroke: thin, label: $F_f$, side: above}
        - line: {through: [[b / 2, h, 0, 9], [0, h, 6, 9]], arrow: end, stroke: thin, label: $F_f$, side: above}
        - line: {through: [[0, 0.8 * h, 9, 0], [0, 0.2 * h, 9, 0]], arrow: end, stroke: thin, label: $V$, side: right}
        - line: {through: [[0, 0, -6, -9], [-b / 2, 0, 0, -9]], arrow: end, stroke: thin, label: $F_f$, side: below}
        - line: {through: [[0, 0, 6, -9], [b / 2, 0, 0, -9]], arrow: end, stroke: thin, label: $F_f$, side: below}
    is: b / 2 * t_f * (h / 2)
    unit: mm^3
  q_f: {say: This is the greatest flow in the flange, is: V * Q_f / I, unit: N/mm, us: lbf/in}
  F_f:
    say: The flow rises linearly from the tip, so the force in a half flange is the area of a triangle
    is: q_f * (b / 2) / 2
    unit: kN
  q_w: {say: The flows from the two halves join at the top of the web, is: 2 * q_f, unit: N/mm, us: lbf/in}
  q_max:
    say: Down to the neutral axis, half the web adds its own first moment
    is: q_w + V * t_w * (h / 2) * (h / 4) / I
    unit: N/mm
    us: lbf/in
    also: V * (2 * Q_f + t_w * h**2 / 8) / I
  F_w:
    say: As a check, the parabola of flow in the web adds up to the whole shear force
    is: h * (q_w + 2 * (q_max - q_w) / 3)
    unit: kN
ask:
  I: {prompt: the second moment of area about the neutral axis, marks: 2}
  q_f: {prompt: "the shear flow in a flange, just to one side of the web", marks: 2, magnitude: true}
  F_f: {prompt: "the horizontal force in one half of a flange, from its tip to the web", marks: 2, magnitude: true}
  q_max: {prompt: the greatest shear flow in the web, marks: 2, magnitude: true}
slips:
  whole-flange:
    instead: {q_f: 2 * q_f, q_w: q_f}
    hint: A cut beside the web takes off only half of the flange.
  flow-taken-as-even:
    instead: {F_f: q_f * b / 2}
    hint: The flow is zero at the tip and grows linearly, so its mean is half its greatest value.
  one-half-into-web:
    instead: {q_w: q_f}
    hint: Both halves of the flange feed the web.
examples:
  - given: {b: 160 mm, h: 240 mm, t_w: 5 mm, t_f: 8 mm, V: 60 kN}
    expect: {I: 4.2624e7 mm^4, q_f: 108.108 N/mm, F_f: 4.32432 kN, q_max: 266.892 N/mm}
  - given: {b: 210 mm, h: 270 mm, t_w: 5 mm, t_f: 10 mm, V: 54 kN}
    expect: {I: 8.47462e7 mm^4, q_f: 90.3226 N/mm, F_f: 4.74194 kN, q_max: 209.677 N/mm}
  - given: {b: 7 in, h: 12 in, t_w: 0.3125 in, t_f: 0.375 in, V: 11 kip}
    expect: {I: 234 in^4, q_f: 370.192 lbf/in, F_f: 0.647837 kip, q_max: 1004.81 lbf/in}
