id: energy.cantilever-mid-slope-formula
kind: formula
title: Slope half-way along a cantilever by the unit-load method
level: 2
minutes: 9
symbols:
  P: [5, 50, kN]
  L: [2, 6, m]
  E: [70, 210, GPa]
  I: [20, 200, cm^4]
working:
  x: m
statement: >-
  A uniform cantilever AB of length {L} carries a load {P} at its free end B. Its Young's modulus is {E} and the
  second moment of area of its section is {I}.
method: using the unit-load method
figure:
  beam: {length: L, supports: [{fixed: 0, name: A}], points: {C: L / 2}, loads: {point: P, at: L, name: B}}
derivation:
  - from: equilibrium
    say: At {x} from the free end the bending moment is hogging
    is: M(x) = -P * x
  - from: equilibrium
    say: A unit couple at C, acting alone, gives no moment between B and C. Between C and the wall it gives
    is: m = -1
    marks: 1.5
  - from: energy
    say: By virtual work, the unit couple times the real slope equals the work of {m} on the real curvature
    is: >-
      theta = integral(M * m / (E * I), x, L / 2, L) = P / (2 * E * I) * (L**2 - L**2 / 4) = 3 * P * L**2 / (8 * E *
      I)
    marks: 2.5
ask:
  theta: {prompt: 'the size of the slope at C, half-way along', unit: rad, magnitude: true}
agrees_with:
  - template: energy.cantilever-unit-load
    pin: {L: 4 m, s: 2 m, w: 0 kN/m, P: 10 kN}
    symbols: {P: P, L: L, E: E, I: I}
    results: {theta: theta_s}
