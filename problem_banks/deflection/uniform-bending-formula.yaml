id: deflection.uniform-bending-formula
kind: formula
title: Slope and deflection under a uniform moment
level: 1
minutes: 9
symbols:
  M: [2, 20, kN*m]
  L: [2, 6, m]
  E: [70, 210, GPa]
  I: [20, 200, cm^4]
working:
  x: m
  C_1: ''
  C_2: m
latex: {y1: y'}
statement: >-
  A beam AB rests on end supports {L} apart. Equal and opposite couples at its ends give it the same sagging moment
  {M} all along. Its Young's modulus is {E} and the second moment of area of its section is {I}. Deflections are
  small.
figure:
  beam:
    length: L
    supports: {pin: 0, roller: L}
    points: {A: 0, B: L}
    loads: [{couple: M, at: 0}, {couple: -M, at: L}]
    deflected: true
derivation:
  - from: standard
    say: By the bending equation the curvature is the same everywhere, so the beam bends to a circular arc
    solve: M / I = E / R
    gives: R = E * I / M
  - from: geometry
    say: For small slopes, with $y$ downward and {x} from A, $y'' = -1/R$. Integrate twice
    is:
      - y1(x) = integral(-1 / R, x) + C_1 = -x / R + C_1
      - y(x) = integral(y1, x) + C_2 = -x**2 / (2 * R) + C_1 * x + C_2
  - from: boundary
    say: The deflection is zero at both supports
    solve:
      - y(0) = 0
      - y(L) = 0
    gives:
      - C_1 = L / (2 * R)
      - C_2 = 0
    marks: 1.5
  - say: The slope at A is
    is: theta = y1(0) = M * L / (2 * E * I)
    marks: 0.5
  - say: The deflection at mid-span is
    is: y_max = y(L / 2) = L**2 / (8 * R) = M * L**2 / (8 * E * I)
ask:
  R: {prompt: the radius of curvature, unit: m, magnitude: true}
  theta: {prompt: the size of the slope at each end, unit: rad, magnitude: true}
  y_max: {prompt: the deflection at mid-span, unit: m, positive: down}
agrees_with:
  - template: deflection.uniform-bending
    symbols: {M: M, L: L, E: E, I: I}
    results: {R: R, theta: theta, y_max: y_max}
