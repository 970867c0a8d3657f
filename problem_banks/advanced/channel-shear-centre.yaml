id: advanced.channel-shear-centre
title: Shear centre of a channel
level: 2
minutes: 12
draw:
  b: {range: [50, 120], step: 5, unit: mm}
  h: {range: [1.5 * b, 3 * b], step: 10, unit: mm}
  t_f: {range: [4 mm, b / 8], step: 1, unit: mm}
  t_w: {range: [0.6 * t_f, t_f], step: 1, unit: mm}
valid: [b > 0, h > 0, t_f > 0, t_w > 0]
statement: >
  A thin-walled channel stands with its web upright and carries a vertical shear force. Measured along the centre lines
  of the walls, the web is {h} high and each flange is {b} wide. The flanges are {t_f} thick and the web {t_w}. Ignore
  each flange's second moment about its own centre line.
figure:
  alt: The centre line of a channel {h} high and {b} wide, with the shear centre S an unknown distance behind the web.
  caption: S is not placed to scale
  points: {S: [-0.6 * b, h / 2]}
  draw:
    - line: {through: [[b, h], [0, h], [0, 0], [b, 0]], stroke: thick}
    - dimension: {from: [0, 0], to: [b, 0], label: "{b}"}
    - dimension: {from: [b, 0], to: [b, h], label: "{h}", side: right}
    - dimension: {from: S, to: [0, h / 2], label: $e$, side: "on"}
    - text: {at: [b / 2, h], label: "{t_f} thick", side: above}
    - text: {at: [0, 0.75 * h], label: "{t_w} thick", side: left}
    - point: {at: S, side: left}
steps:
  I:
    say: The web bends about its own middle, and each flange is an area at $h/2$
    is: t_w * h**3 / 12 + b * t_f * h**2 / 2
    unit: mm^4
  Q: {say: The first moment of one flange sets the shear flow $VQ/I$ where it meets the web, is: b * t_f * h / 2, unit: mm^3}
  k: {say: The flow grows linearly from the tip. So each flange carries a force $kV$, is: Q * b / (2 * I)}
  e: {say: The moment of $V$ about the web must equal the couple of the flange forces, show: V e = k V h, is: k * h, unit: mm}
ask:
  e: {prompt: the distance of the shear centre from the centre line of the web, marks: 7, magnitude: true}
slips:
  peak-flow:
    instead: {k: 2 * k}
    hint: The shear flow falls to zero at the tip, so its mean is half its peak.
  centroid:
    instead: {e: b**2 * t_f / (2 * b * t_f + h * t_w)}
    hint: That locates the centroid. The shear centre is on the other side of the web.
  no-web:
    instead: {I: b * t_f * h**2 / 2}
    hint: The web adds to the second moment of area too.
examples:
  - given: {b: 80 mm, h: 200 mm, t_f: 8 mm, t_w: 6 mm}
    expect: {e: 30.476 mm}
