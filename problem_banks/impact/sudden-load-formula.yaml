id: impact.sudden-load-formula
kind: formula
title: Stress due to a load applied suddenly
level: 1
minutes: 9
symbols:
  P: [5, 50, kN]
  L: [2, 6, m]
  A: [5, 20, cm^2]
  E: [70, 210, GPa]
statement: >-
  An axial pull {P} is applied all at once, without impact, to an unstressed uniform bar of length {L}, area {A} and
  Young's modulus {E}. The bar stays elastic.
figure:
  bar: {segments: {length: L, area: A}, walls: start, pull: P}
derivation:
  - from: hooke
    say: When the stress reaches its greatest value {sigma}, the extension is
    is: delta = sigma * L / E
  - from: energy
    say: The bar's resistance has grown in proportion from zero to {sigma * A}, so it stores
    is: U = sigma * A * delta / 2 = sigma**2 * A * L / (2 * E)
  - from: energy
    say: >-
      The full load acts through the whole extension, and the bar is then at rest, so all that work is stored. The
      stress is twice that of a gradual load
    solve: P * delta = U
    gives: sigma = 2 * P / A
    above: 0
    marks: 2
  - say: The extension is then
    is: delta = 2 * P * L / (A * E)
ask:
  sigma: {prompt: the greatest stress, unit: Pa, positive: tension}
  delta: {prompt: the greatest extension, unit: m}
agrees_with:
  - template: impact.sudden-load
    symbols: {P: P, L: L, A: pi * d**2 / 4, E: E}
    results: {sigma: sigma, delta: delta}
