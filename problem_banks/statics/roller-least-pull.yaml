id: statics.roller-least-pull
title: Least pull that starts a roller over a kerb
level: 2
minutes: 10
draw:
  W: {range: [500, 5000], step: 100, unit: N}
  r: {range: [250, 600], step: 50, unit: mm}
  h: {range: [0.2 * r, 0.45 * r], step: 10, unit: mm}
valid: 0 < h <= r
statement: >
  A uniform roller of weight {W=} and radius {r=} stands on level ground against a kerb {h=} high. A pull $P$ through
  its centre is just enough to start it turning about the corner of the kerb, without slipping. The slope $\beta$ of the
  pull may be chosen freely.
figure:
  caption: The slope of the pull is not to scale
  size: [300, 170]
  alt: A roller of radius {r} against a kerb {h} high on its right, pulled through its centre at an unknown slope.
  points: {O: [0, r], K: [sqrt(2 * r * h - h**2), h]}
  draw:
    - ground: [[-1.2 * r, 0], {from: K, y: -h}, K, [1.6 * r, h]]
    - circle: {at: O, radius: r, fill: light}
    - radius: {at: O, value: r, angle: 140 deg}
    - force: {at: O, value: W, length: 36}
    - force: {at: O, value: 1, angle: 25 deg, length: 120, label: $P$}
    - angle: {at: O, to: 25 deg, label: $\beta$, reference: true, radius: 50}
    - dimension: {from: [r, 0], to: [1.6 * r, h], label: "{h}", side: right}
steps:
  body:
    say: As the roller starts to lift, the ground stops pushing and only three forces remain on its free body
    figure:
      caption: Free body of the roller
      body:
        weight: [W, $W$]
        forces:
          - {value: [P_min, '$P_{\min}$'], angle: beta, slope: $\beta$}
          - {value: [R, $R$], angle: 90 deg + beta, push: true, lean: $\beta$}
  beta:
    say: >
      The pull is least when its lever arm about the corner is the whole radius, so it slopes as much as that radius
      leans from the vertical
    from: cos(beta) = (r - h) / r
    is: acos((r - h) / r)
    unit: deg
  P_min:
    say: Moments about the corner leave out its unknown reaction; the lever arm of the weight is $r\sin\beta$
    from: P_min * r = W * r * sin(beta)
    is: W * sin(beta)
    unit: N
  R:
    say: The reaction acts along the radius, square to the pull, so resolve along that radius
    is: W * cos(beta)
    also: [sqrt(W**2 - P_min**2), P_min / tan(beta)]
    unit: N
solution_figures:
  caption: Triangle of forces
  vectors:
    forces:
      - {value: [W, "{W=}"], corner: $\beta$}
      - {value: [P_min, "{P_min=}"], angle: beta}
      - {value: [R, "{R=}"], angle: 90 deg + beta}
ask:
  beta: {prompt: "the slope at which the pull is least, between 0° and 90° above the horizontal", marks: 2}
  P_min: {prompt: the least pull, marks: 2, magnitude: true}
  R: {prompt: the reaction of the corner under the least pull, magnitude: true}
slips:
  level-pull:
    instead: {P_min: W * tan(beta)}
    hint: A level pull does not have the longest lever arm about the corner.
  kerb-height-as-arm:
    instead: {beta: acos(h / r)}
    hint: The centre stands $r - h$ above the corner, not $h$.
examples:
  - given: {W: 2000 N, r: 300 mm, h: 150 mm}
    expect: {P_min: 1732.1 N, beta: 60 deg, R: 1000 N}
