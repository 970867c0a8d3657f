id: energy.cantilever-udl-unit-load-formula
kind: formula
title: Deflection of a cantilever by the unit-load method
level: 2
minutes: 9
symbols:
  w: [2, 20, kN/m]
  L: [2, 6, m]
  E: [70, 210, GPa]
  I: [20, 200, cm^4]
working:
  x: m
statement: >-
  A uniform cantilever of length {L} carries a load {w} per unit length over its whole length. Its Young's modulus is
  {E} and the second moment of area of its section is {I}.
method: using the unit-load method
figure:
  beam: {length: L, supports: [{fixed: 0, name: A}], points: {B: L}, loads: {udl: w}}
derivation:
  - from: equilibrium
    say: At {x} from the free end, the load {w * x} acts at {x / 2} from the section and gives a hogging moment
    is: M(x) = -w * x**2 / 2
  - from: equilibrium
    say: A unit downward load at the free end, acting alone, gives
    is: m(x) = -x
  - from: energy
    say: By virtual work, the unit load times the real deflection equals the work of {m} on the real curvature
    is: delta = integral(M * m / (E * I), x, 0, L) = w / (2 * E * I) * integral(x**3, x, 0, L) = w * L**4 / (8 * E * I)
    marks: 3
ask:
  delta: {prompt: the deflection of the free end, unit: m, positive: down}
agrees_with:
  - template: energy.cantilever-unit-load
    when: P == 0
    symbols: {w: w, L: L, E: E, I: I}
    results: {delta: delta_tip}
