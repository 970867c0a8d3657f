id: columns.initial-bow-formula
kind: formula
title: Growth of the bow in a strut with initial curvature
subtopic: real-columns
level: 3
minutes: 12
symbols:
  P: [10, 40, kN]
  a: [2, 8, mm]
  L: [1, 2, m]
  E: [190, 210, GPa]
  I: [20, 60, cm^4]
working: {x: [0.1, 0.9, m]}
statement: >-
  A pin-ended strut has length {L}, Young's modulus {E} and second moment of area {I}. Unloaded, it is bowed in a half
  sine wave, and its middle lies {a} off the line between the pins. It carries a thrust {P} along that line, below its
  Euler load.
derivation:
  - from: geometry
    say: At {x} from one end, the unloaded offset from the line of the pins is
    is: y_0(x) = a * sin(pi * x / L)
  - from: boundary
    say: Try a loaded shape of the same form, which is zero at both pins
    is: y(x) = delta * sin(pi * x / L)
  - from: equilibrium
    say: The moment at a cut is $Py$, and it causes the change of curvature. The sine cancels from every term
    solve: E * I * (derivative(y, x, 2) - derivative(y_0, x, 2)) = -P * y
    gives: delta = a / (1 - P * L**2 / (pi**2 * E * I))
    marks: 2
  - from: equilibrium
    say: The lever arm of the thrust is greatest at the middle
    is: M_max = P * delta = P * a / (1 - P * L**2 / (pi**2 * E * I))
ask:
  delta: {prompt: the distance of the middle from the line of the pins under load, unit: m, magnitude: true}
  M_max: {prompt: the greatest bending moment, unit: N*m, magnitude: true}
agrees_with:
  - template: columns.initial-bow
    symbols: {P: P, a: a, L: L, E: E, I: I}
    results: {delta: delta, M_max: M_max}
