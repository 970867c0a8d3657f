id: impact.impact-factor-formula
kind: formula
title: The impact factor
level: 2
minutes: 9
symbols:
  h: [5, 100, mm]
  delta_st: [0.5, 4, mm]
working:
  W: [1, 2, kN]
statement: >-
  A weight falls through a height {h} on to a light elastic structure. Resting on the structure, the same weight would
  deflect it by {delta_st}. No energy is lost.
figure:
  alt: A weight is held at a height {h} above a platform on a spring.
  size: [130, 150]
  draw:
    - rect: {from: [-0.6, 3.6], to: [0.6, 4.4], fill: mid}
    - rect: {from: [-0.9, 2], to: [0.9, 2.15], fill: dark}
    - spring: {from: [0, 0], to: [0, 2]}
    - ground: [[-1.2, 0], [1.2, 0]]
    - dimension: {from: [0.9, 2.15], to: [0.6, 3.6], label: '{h}', side: right}
derivation:
  - from: hooke
    say: If the weight is {W}, the stiffness of the structure is
    is: k = W / delta_st
  - from: energy
    say: At its greatest deflection, {n} times the static one, the structure stores
    is:
      - delta = n * delta_st
      - U = k * delta**2 / 2 = W * n**2 * delta_st / 2
    marks: 1.5
  - from: energy
    say: >-
      The weight has then fallen {h + delta} and is at rest, so all its work is stored. Take the positive root of the
      quadratic
    solve: U = W * (h + delta)
    gives: n = 1 + sqrt(1 + 2 * h / delta_st)
    above: 0
    marks: 2.5
ask:
  n: {prompt: 'the greatest deflection divided by {delta_st}'}
agrees_with:
  - template: impact.weight-on-beam
    symbols: {h: h, delta_st: delta_st}
    results: {n: n}
