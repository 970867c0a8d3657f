id: impact.striking-speed-formula
kind: formula
title: Impact factor from the striking speed
level: 2
minutes: 9
symbols:
  W: [0.2, 2, kN]
  v: [0.3, 2, m/s]
  g: [9, 10.5, m/s^2]
  L: [1, 4, m]
  A: [5, 20, cm^2]
  E: [70, 210, GPa]
statement: >-
  A light bar of length {L}, area {A} and Young's modulus {E} hangs from a rigid support. A falling weight {W} meets a
  collar at its foot at a speed {v}. The acceleration due to gravity is {g}. No energy is lost, and the bar stays
  elastic.
figure:
  alt: >-
    A bar of length {L} hangs from a ceiling, with a collar at its foot. A weight {W} slides down it and meets the
    collar at a speed {v}.
  size: [150, 180]
  draw:
    - ground: [[1.2, 0], [-1.2, 0]]
    - rect: {from: [-0.1, -5], to: [0.1, 0], fill: light}
    - rect: {from: [-0.8, -5.2], to: [0.8, -5], fill: dark}
    - rect: {from: [-0.7, -2.8], to: [-0.14, -2.1], fill: mid}
    - rect: {from: [0.14, -2.8], to: [0.7, -2.1], fill: mid}
    - text: {at: [0.5, -2.1], label: '{W}', side: above-right}
    - dimension: {from: [-0.8, 0], to: [-0.8, -5], label: '{L}', side: left}
    - force: {at: [0.45, -3.1], value: v, length: 30}
derivation:
  - from: hooke
    say: The stiffness of the bar, and its extension under the weight at rest, are
    is:
      - k = A * E / L
      - delta_st = W / k = W * L / (A * E)
  - from: energy
    say: At its greatest deflection, {n} times the static one, the bar stores
    is:
      - delta = n * delta_st
      - U = k * delta**2 / 2 = W * n**2 * delta_st / 2
    marks: 1.5
  - from: energy
    say: This comes from the weight's kinetic energy and from its further fall. Take the positive root of the quadratic
    solve: U = W * v**2 / (2 * g) + W * delta
    gives: n = 1 + sqrt(1 + v**2 / (g * delta_st)) = 1 + sqrt(1 + A * E * v**2 / (W * L * g))
    above: 0
    marks: 2.5
ask:
  n: {prompt: the greatest extension divided by the static extension}
agrees_with:
  - template: impact.falling-weight
    symbols: {W: W, v: sqrt(2 * h * 9.81 m/s^2), g: 9.81 m/s^2, L: L, A: A, E: E}
    results: {n: sigma * A / W}
