id: advanced.channel-shear-centre-formula
kind: formula
title: Shear centre of a channel
level: 3
minutes: 13
us_edition: true
symbols:
  b: [60, 120, mm]
  h: [150, 260, mm]
  t_1: [6, 14, mm]
  t_2: [4, 10, mm]
working:
  V: [10, 90, kN]
  s: m
statement: >-
  A thin-walled channel has two flanges {b} wide and {t_1} thick, and a web {h} deep and {t_2} thick; {b} and {h} are
  measured along the centre lines. Its shear centre S lies on the axis of symmetry, {e} behind the centre line of the
  web.
figure:
  alt: A channel with flanges {b} by {t_1} and a web {h} by {t_2}. The shear centre S is {e} behind the web.
  size: [190, 190]
  draw:
    - polygon:
        through:
          - [b, h / 2 + t_1 / 2]
          - [-t_2 / 2, h / 2 + t_1 / 2]
          - [-t_2 / 2, -h / 2 - t_1 / 2]
          - [b, -h / 2 - t_1 / 2]
          - [b, t_1 / 2 - h / 2]
          - [t_2 / 2, t_1 / 2 - h / 2]
          - [t_2 / 2, h / 2 - t_1 / 2]
          - [b, h / 2 - t_1 / 2]
        fill: light
    - line: {through: [[-0.7 * b, 0], [b, 0]], stroke: centre}
    - point: {at: [-0.45 * b, 0], label: S, side: above}
    - dimension: {through: [[-0.45 * b, 0], [0, -h / 2], [b, -h / 2]], labels: ['{e}', '{b}'], side: below}
    - dimension: {from: [b, -h / 2], to: [b, h / 2], label: '{h}', side: right}
    - note: {at: [b / 2, h / 2], label: '{t_1}', side: above}
    - note: {at: [0, h / 4], label: '{t_2}', side: right}
derivation:
  - from: standard
    say: Neglecting the flanges' second moments about their own centre lines
    is: I = t_2 * h**3 / 12 + 2 * b * t_1 * (h / 2)**2 = h**2 * (6 * b * t_1 + h * t_2) / 12
  - from: standard
    say: Apply a shear force {V} parallel to the web. At {s} from a flange's tip, the shear formula gives
    is:
      - Q(s) = s * t_1 * h / 2
      - tau(s) = V * Q / (I * t_1) = V * s * h / (2 * I)
    marks: 1.5
  - say: The force along each flange is
    is: F = integral(tau * t_1, s, 0, b) = V * b**2 * h * t_1 / (4 * I)
    marks: 2
  - from: equilibrium
    say: >-
      The flange forces are opposite, and form a couple. The section does not twist if {V} has the same moment about
      the middle of the web
    solve: V * e = F * h
    gives: e = b**2 * h**2 * t_1 / (4 * I) = 3 * b**2 * t_1 / (6 * b * t_1 + h * t_2)
    marks: 2.5
ask:
  e: {prompt: the distance of the shear centre from the centre line of the web, unit: m, magnitude: true}
agrees_with:
  - template: advanced.channel-shear-centre
    symbols: {b: b, h: h, t_1: t_f, t_2: t_w}
    results: {e: e}
