id: bending.stress-from-curvature-formula
kind: formula
title: Strain and stress from curvature
level: 1
minutes: 5
symbols:
  E: [70, 210, GPa]
  R: [50, 400, m]
  y: [20, 150, mm]
working:
  theta: rad
statement: >-
  A straight elastic beam, with Young's modulus {E}, is bent until its neutral layer has a radius {R}. A fibre lies a
  distance {y} from that layer.
figure:
  alt: >-
    A length of beam bent to an arc. Its neutral layer has radius {R}, and a fibre lies a distance {y} beyond that
    layer.
  size: [260, 190]
  draw:
    - circle: {radius: 5, inner: 3.4, from: -120 deg, to: -60 deg, fill: light}
    - arc: {radius: 4.2, from: -124 deg, to: -56 deg, stroke: centre}
    - arc: {radius: 4.7, from: -120 deg, to: -60 deg, stroke: thick}
    - line: {through: [[0, 0], {length: 3.4, angle: -120 deg}], stroke: thin}
    - line: {through: [[0, 0], {length: 3.4, angle: -60 deg}], stroke: thin}
    - line: {through: [[0, 0], {length: 4.2, angle: -100 deg}], stroke: thin, arrow: end, label: '{R}', side: right}
    - point: {at: [0, 0], label: O, side: above}
    - dimension: {from: {length: 4.2, angle: -60 deg}, to: {length: 4.7, angle: -60 deg}, side: aligned, label: '{y}'}
    - text: {at: {length: 4.2, angle: -124 deg}, label: Neutral layer, side: above-left}
derivation:
  - from: geometry
    say: >-
      Plane sections stay plane, so two near sections meet at O at a small angle {theta}. The neutral layer keeps its
      length, which every fibre had before bending
    is:
      - l_0 = R * theta
      - l = (R + y) * theta
  - from: definition
    say: The strain of the fibre is its change in length over its first length
    is: epsilon = (l - l_0) / l_0 = y / R
  - from: hooke
    say: Each fibre is in simple tension or compression
    is: sigma = E * epsilon = E * y / R
ask:
  epsilon: {prompt: the size of the strain in the fibre, magnitude: true}
  sigma: {prompt: the size of the stress in the fibre, unit: Pa, magnitude: true}
agrees_with:
  - template: bending.wire-stress
    symbols: {E: E, R: R, y: d / 2}
    results: {sigma: sigma, epsilon: sigma / E}
