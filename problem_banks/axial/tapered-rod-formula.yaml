id: axial.tapered-rod-formula
kind: formula
title: Extension of a tapered round rod
level: 2
minutes: 13
symbols:
  P: [5, 50, kN]
  L: [0.5, 2, m]
  E: [70, 210, GPa]
  D1: [40, 70, mm]
  D2: [15, 35, mm]
working:
  x: m
statement: >-
  A round rod of length {L} and Young's modulus {E} tapers evenly from diameter {D1} at one end to {D2} at the other.
  It carries an axial pull {P}.
paper: show
figure:
  bar: {segments: {length: L, diameter: D1, end_diameter: D2}, pull: P}
derivation:
  - from: geometry
    say: The diameter falls by {k} in each unit of length. At {x} from the larger end the diameter and area are
    is:
      - k = (D1 - D2) / L
      - D(x) = D1 - k * x
      - A(x) = pi * D**2 / 4
    marks: 1.5
  - from: equilibrium
    say: Every section carries the whole pull
    is: sigma(x) = P / A = 4 * P / (pi * (D1 - k * x)**2)
  - from: hooke
    say: A slice of length $\mathrm{d}x$ stretches by $\varepsilon\,\mathrm{d}x$, where
    is: epsilon(x) = sigma / E = 4 * P / (pi * E * (D1 - k * x)**2)
  - from: compatibility
    say: Add the extensions of all the slices
    is: delta = integral(epsilon, x, 0, L) = 4 * P / (pi * E * k) * (1 / (D1 - k * L) - 1 / D1)
    marks: 2.5
  - say: Put in the value of {k}, for which {D1 - k * L} is {D2}
    is: delta = 4 * P * L / (pi * E * (D1 - D2)) * (1 / D2 - 1 / D1) = 4 * P * L / (pi * E * D1 * D2)
ask:
  delta: {prompt: the extension of the rod, unit: m}
agrees_with:
  - template: axial.tapered-rod
    symbols: {P: P, L: L, E: E, D1: D_1, D2: D_2}
    results: {delta: delta}
