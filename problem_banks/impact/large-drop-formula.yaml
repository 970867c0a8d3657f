id: impact.large-drop-formula
kind: formula
title: Stress due to a weight that falls a long way
level: 1
minutes: 5
symbols:
  W: [0.2, 2, kN]
  h: [20, 200, mm]
  L: [1, 4, m]
  A: [5, 20, cm^2]
  E: [70, 210, GPa]
statement: >-
  A light bar of length {L}, area {A} and Young's modulus {E} hangs from a rigid support. A weight {W} falls through a
  height {h} on to a collar at its foot. No energy is lost, and the bar stays elastic. The extension is negligible
  beside {h}.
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
    marks: 0.5
  - from: energy
    say: The bar's resistance has grown in proportion from zero to {sigma * A}, so it stores
    is: U = sigma * A * delta / 2 = sigma**2 * A * L / (2 * E)
  - from: energy
    say: The weight loses {W * h}, the extension being neglected, and all of this is stored
    solve: U = W * h
    gives: sigma = sqrt(2 * E * W * h / (A * L))
    above: 0
    marks: 1.5
ask:
  sigma: {prompt: the greatest stress, unit: Pa, positive: tension}
agrees_with:
  - template: impact.rope-stopped
    symbols: {W: W, h: v**2 / (2 * 9.81 m/s^2), L: L, A: A, E: E}
    results: {sigma: sigma_add}
