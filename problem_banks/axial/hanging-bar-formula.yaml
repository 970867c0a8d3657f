id: axial.hanging-bar-formula
kind: formula
title: Extension of a bar under its own weight
level: 1
minutes: 9
symbols:
  w: [25, 90, kN/m^3]
  L: [5, 50, m]
  E: [70, 210, GPa]
working:
  x: m
  A: [5, 20, cm^2]
  sigma: Pa
statement: >-
  A uniform bar of length {L} hangs from its top end and carries only its own weight. Its material weighs {w} per unit
  volume and has Young's modulus {E}.
figure:
  size: [200, 150]
  bar: {segments: {length: L}, direction: down, walls: start}
derivation:
  - from: equilibrium
    say: Let the area be {A}. The section at {x} above the lower end holds up the weight of the bar below it
    solve: sigma * A = w * A * x
    gives: sigma(x) = w * x
    marks: 2
  - from: hooke
    say: A slice of length $\mathrm{d}x$ there stretches by $\varepsilon\,\mathrm{d}x$, where
    is: epsilon(x) = sigma / E = w * x / E
  - from: compatibility
    say: Add the extensions of all the slices
    is: delta = integral(epsilon, x, 0, L) = w * L**2 / (2 * E)
    marks: 2
ask:
  delta: {prompt: the extension of the bar, unit: m}
agrees_with:
  - template: axial.hanging-bar
    symbols: {w: rho * 9.81 m/s^2, L: L, E: E}
    results: {delta: delta}
