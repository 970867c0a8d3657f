id: statics.roller-over-kerb
title: Pull that starts a roller over a kerb
level: 2
minutes: 10
draw:
  W: {range: [500, 5000], step: 100, unit: N}
  r: {range: [250, 600], step: 50, unit: mm}
  h: {range: [0.2 * r, 0.45 * r], step: 10, unit: mm}
  beta: {range: [15, 40], step: 5, unit: deg, absent: 0.3}
valid: 0 < h <= r
statement: >
  A uniform roller of weight {W=} and radius {r=} stands on level ground against a kerb {h=} high. {if beta != 0}A pull
  $P$, at {beta=} above the horizontal,{else}A horizontal pull $P${end} acts through its centre towards the kerb. The
  roller is on the point of turning about the corner of the kerb, without slipping.
figure:
  size: [300, 170]
  alt: A roller of radius {r} against a kerb {h} high on its right, with its weight and the pull P at its centre.
  points: {O: [0, r], K: [sqrt(2 * r * h - h**2), h]}
  draw:
    - ground: [[-1.2 * r, 0], {from: K, y: -h}, K, [1.6 * r, h]]
    - circle: {at: O, radius: r, fill: light}
    - radius: {at: O, value: r, angle: 140 deg}
    - force: {at: O, value: W, length: 36}
    - force: {at: O, value: 1, angle: beta, length: 120, label: $P$}
    - {angle: {at: O, to: beta, label: "{beta}", reference: true, radius: 44}, when: beta != 0}
    - dimension: {from: [r, 0], to: [1.6 * r, h], label: "{h}", side: right}
steps:
  body:
    say: As the roller starts to lift, the ground stops pushing and only three forces remain on its free body
    figure:
      caption: Free body of the roller
      body:
        weight: [W, $W$]
        forces:
          - {value: [P, $P$], angle: beta, slope: $\beta$}
          - {value: [R, $R$], angle: 90 deg + phi, push: true, lean: $\varphi$}
  phi:
    say: The centre stands $r - h$ above the corner, which fixes how far the radius to it leans from the vertical
    symbol: '\varphi'
    from: cos(phi) = (r - h) / r
    is: acos((r - h) / r)
    unit: deg
  P:
    say: >
      Moments about the corner leave out its unknown reaction; the lever arm of the weight is $r\sin\varphi$, and that
      of the pull is {if beta != 0}$r\cos(\varphi - \beta)${else}$r\cos\varphi${end}
    from: P * r * cos(phi - beta) = W * r * sin(phi)
    is: W * sin(phi) / cos(phi - beta)
    unit: N
  R:
    say: Three forces in equilibrium meet at a point, so the reaction acts along the radius; resolve horizontally
    from: R * sin(phi) = P * cos(beta)
    is: P * cos(beta) / sin(phi)
    also: [(W - P * sin(beta)) / cos(phi), sqrt(W**2 + P**2 - 2 * W * P * sin(beta))]
    unit: N
solution_figures:
  caption: Triangle of forces
  vectors:
    forces:
      - {value: [W, "{W=}"], corner: $\varphi$}
      - {value: [P, "{P=}"], angle: beta}
      - {value: [R, "{R=}"], angle: 90 deg + phi}
ask:
  P: {prompt: the pull $P$, marks: 3, magnitude: true}
  R: {prompt: the reaction of the corner of the kerb, marks: 2, magnitude: true}
slips:
  kerb-height-as-arm:
    instead: {phi: acos(h / r)}
    hint: The centre stands $r - h$ above the corner, not $h$.
  arms-interchanged:
    instead: {phi: 90 deg - phi}
    hint: The lever arm of the weight is the horizontal distance from the centre to the corner.
  radius-as-arm:
    instead: {P: W * sin(phi)}
    hint: The lever arm of the pull is the whole radius only if the pull is square to the radius to the corner.
examples:
  - given: {W: 2000 N, r: 300 mm, h: 150 mm, beta: 0 deg}
    expect: {P: 3464.1 N, R: 4000 N}
