id: axial.tapered-plate-formula
kind: formula
title: Extension of a tapered flat bar
level: 2
minutes: 13
symbols:
  P: [5, 50, kN]
  L: [0.5, 2, m]
  E: [70, 210, GPa]
  t: [5, 20, mm]
  b1: [90, 160, mm]
  b2: [30, 70, mm]
working:
  x: m
statement: >-
  A flat bar of length {L}, constant thickness {t} and Young's modulus {E} narrows evenly from width {b1} at one end
  to {b2} at the other. It carries an axial pull {P}.
paper: show
figure:
  bar: {segments: {length: L, width: b1, end_width: b2, note: 'Thickness {t}'}, pull: P}
derivation:
  - from: geometry
    say: The width falls by {k} in each unit of length. At {x} from the wider end the area is
    is:
      - k = (b1 - b2) / L
      - A(x) = (b1 - k * x) * t
    marks: 1.5
  - from: equilibrium
    say: Every section carries the whole pull
    is: sigma(x) = P / A = P / ((b1 - k * x) * t)
  - from: hooke
    say: A slice of length $\mathrm{d}x$ stretches by $\varepsilon\,\mathrm{d}x$, where
    is: epsilon(x) = sigma / E = P / (E * t * (b1 - k * x))
  - from: compatibility
    say: Add the extensions of all the slices
    is: delta = integral(epsilon, x, 0, L) = P / (E * t * k) * log(b1 / (b1 - k * L))
    marks: 2.5
  - say: Put in the value of {k}, for which {b1 - k * L} is {b2}
    is: delta = P * L / (E * t * (b1 - b2)) * log(b1 / b2)
ask:
  delta: {prompt: the extension of the bar, unit: m}
agrees_with:
  - template: axial.tapered-plate
    symbols: {P: P, L: L, E: E, t: t, b1: b_1, b2: b_2}
    results: {delta: delta}
