id: impact.falling-weight-formula
kind: formula
title: Stress due to a falling weight
level: 2
minutes: 13
symbols:
  W: [0.2, 2, kN]
  h: [20, 200, mm]
  L: [1, 4, m]
  A: [5, 20, cm^2]
  E: [70, 210, GPa]
statement: >-
  A light bar of length {L}, area {A} and Young's modulus {E} hangs from a rigid support. A weight {W} falls through a
  height {h} on to a collar at its foot. No energy is lost, and the bar stays elastic.
figure:
  alt: >-
    A bar of length {L} hangs from a ceiling, with a collar at its foot. A weight {W} slides down it, from a height
    {h} above the collar.
  size: [150, 180]
  draw:
    - ground: [[1.2, 0], [-1.2, 0]]
    - rect: {from: [-0.1, -5], to: [0.1, 0], fill: light}
    - rect: {from: [-0.8, -5.2], to: [0.8, -5], fill: dark}
    - rect: {from: [-0.7, -2.8], to: [-0.14, -2.1], fill: mid}
    - rect: {from: [0.14, -2.8], to: [0.7, -2.1], fill: mid}
    - text: {at: [0.5, -2.1], label: '{W}', side: above-right}
    - dimension: {from: [-0.8, 0], to: [-0.8, -5], label: '{L}', side: left}
    - dimension: {from: [0.7, -2.8], to: [0.8, -5], label: '{h}', side: right}
derivation:
  - from: hooke
    say: When the stress reaches its greatest value {sigma}, the extension is
    is: delta = sigma * L / E
  - from: energy
    say: The bar's resistance has grown in proportion from zero to {sigma * A}, so it stores
    is: U = sigma * A * delta / 2 = sigma**2 * A * L / (2 * E)
  - from: energy
    say: The weight comes to rest after falling {h + delta}, so the work that it has done is
    is: U_W = W * (h + delta) = W * h + W * sigma * L / E
  - from: energy
    say: All of this is stored, which gives a quadratic in {sigma}. The positive root is the greatest tension
    solve: U = U_W
    gives: sigma = W / A + sqrt((W / A)**2 + 2 * E * W * h / (A * L)) = W / A * (1 + sqrt(1 + 2 * A * E * h / (W * L)))
    above: 0
    marks: 3
  - say: The extension is then
    is: delta = W * L / (A * E) * (1 + sqrt(1 + 2 * A * E * h / (W * L)))
ask:
  sigma: {prompt: the greatest stress, unit: Pa, positive: tension}
  delta: {prompt: the greatest extension, unit: m}
agrees_with:
  - template: impact.falling-weight
    symbols: {W: W, h: h, L: L, A: A, E: E}
    results: {sigma: sigma, delta: delta}
