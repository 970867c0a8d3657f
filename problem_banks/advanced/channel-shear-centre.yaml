id: advanced.channel-shear-centre
title: Shear centre of a channel
level: 2
minutes: 12
us_edition: true
draw:
  b: {range: [50, 140], step: 5, unit: mm}
  h: {range: [1.5 * b, 3 * b], step: 10, unit: mm}
  t_f: {range: [4 mm, b / 8], step: 1, unit: mm}
  t_w: {range: [0.6 * t_f, t_f], step: 1, unit: mm}
valid: [b > 0, h > 0, t_f > 0, t_w > 0]
statement: >
  A thin-walled channel stands with its web upright and carries a vertical shear force $V$. Measured along the centre
  lines of the walls, the web is {h=} high and each flange is {b=} wide. {if t_f == t_w}The flanges and the web are all
  {t_f=} thick{else}The flanges are {t_f=} thick and the web {t_w=}{end}. Use thin-wall theory, and so ignore each
  flange's second moment about its own centre line.
figure:
  alt: A channel {h} high and {b} wide on its centre lines, with the shear centre S a distance $e$ behind the web.
  caption: S is not placed to scale
  points: {S: [-0.6 * b, h / 2]}
  draw:
    - polygon:
        through:
          [[b, h + t_f / 2], [-t_w / 2, h + t_f / 2], [-t_w / 2, -t_f / 2], [b, -t_f / 2], [b, t_f / 2],
           [t_w / 2, t_f / 2], [t_w / 2, h - t_f / 2], [b, h - t_f / 2]]
        fill: light
    - line: {through: [[b, h], [0, h], [0, 0], [b, 0]], stroke: centre}
    - dimension: {from: [0, 0], to: [b, 0], label: "{b}"}
    - dimension: {from: [b, 0], to: [b, h], label: "{h}", side: right}
    - dimension: {from: S, to: [0, h / 2], label: $e$, side: "on"}
    - dimension: {from: [0.6 * b, h - t_f / 2], to: [0.6 * b, h + t_f / 2], label: "{t_f}", side: "on"}
    - dimension: {from: [-t_w / 2, 0.25 * h], to: [t_w / 2, 0.25 * h], label: "{t_w}", side: "on"}
    - point: {at: S, side: left}
steps:
  I:
    say: The web bends about its own middle, and each flange counts as an area at $h/2$ from the neutral axis
    is: t_w * h**3 / 12 + b * t_f * h**2 / 2
    unit: mm^4
  Q:
    say: The shear flow is $VQ/I$. Along a flange $Q$ grows linearly, from nothing at the tip to this at the web
    is: b * t_f * h / 2
    unit: mm^3
  k:
    say: The force $F$ in a flange is the area of that triangle of shear flow. Write it as $kV$
    figure:
      alt: The forces in the flanges and the web, and their resultant V through the shear centre, {e} behind the web.
      panels:
        - caption: Shear flow in the flanges
          size: [150, 170]
          draw:
            - polygon: {through: [[0, h], [b, h], [0, 1.2 * h]], fill: hatch, stroke: thin}
            - polygon: {through: [[0, 0], [b, 0], [0, -0.2 * h]], fill: hatch, stroke: thin}
            - line: {through: [[b, h], [0, h], [0, 0], [b, 0]], stroke: thick}
            - text: {at: [0, 1.2 * h], label: $VQ/I$, side: left}
        - caption: Wall forces, and their resultant at S
          size: [170, 150]
          points: {S: [-e, h / 2]}
          draw:
            - line: {through: [[b, h], [0, h], [0, 0], [b, 0]], stroke: thick}
            - force: {at: [b / 2, h, 18, 10], value: [1, $F$], angle: 180 deg, length: 36}
            - force: {at: [b / 2, 0, -18, -10], value: [1, $F$], angle: 0, length: 36}
            - force: {at: [0, h / 2, 10, 20], value: [1, $V$], length: 40}
            - force: {at: S, value: [1, $V$], push: true}
            - point: {at: S, side: left}
            - dimension: {from: S, to: [0, 0], label: "{e}", side: below}
    show: F = \frac{1}{2}\,\frac{VQ}{I}\,b = kV
    is: Q * b / (2 * I)
  e:
    say: The flange forces make a couple. The channel does not twist if $V$ has the same moment about the web
    show: V e = F h = k V h
    is: k * h
    unit: mm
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
