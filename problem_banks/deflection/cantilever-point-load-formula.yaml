id: deflection.cantilever-point-load-formula
kind: formula
title: Deflection of a cantilever loaded short of its end
level: 2
minutes: 13
symbols:
  W: [5, 50, kN]
  a: [1.2, 2.8, m]
  L: [3, 5, m]
  E: [70, 210, GPa]
  I: [20, 200, cm^4]
working:
  x: m
  C_1: ''
  C_2: m
latex: {y1: y'}
statement: >-
  A uniform cantilever AB of length {L} is built in at A. It carries a point load {W} at C, which is {a} from A. Its
  Young's modulus is {E} and the second moment of area of its section is {I}.
method: by integrating the bending equation
figure:
  beam:
    length: L
    supports: [{fixed: 0, name: A}]
    points: {B: L}
    loads: {point: W, at: a, name: C}
    deflected: true
derivation:
  - from: equilibrium
    say: Between A and C, at {x} from the wall, the load gives a hogging moment, which is negative
    is: M(x) = -W * (a - x)
  - from: standard
    say: With $y$ downward, $EI\,y'' = -M$. Integrate for the slope $y'$, and again for the deflection
    is:
      - y1(x) = -1 / (E * I) * integral(M, x) + C_1 = W / (E * I) * (a * x - x**2 / 2) + C_1
      - y(x) = integral(y1, x) + C_2 = W / (E * I) * (a * x**2 / 2 - x**3 / 6) + C_1 * x + C_2
    marks: 1.5
  - from: boundary
    say: The slope and deflection are zero at the wall
    solve:
      - y1(0) = 0
      - y(0) = 0
    gives:
      - C_1 = 0
      - C_2 = 0
  - say: CB carries no moment and stays straight, so the slope at B is that at C
    is: theta_B = y1(a) = W * a**2 / (2 * E * I)
  - say: The deflection under the load is
    is: y_C = y(a) = W * a**3 / (3 * E * I)
  - from: geometry
    say: B falls further by the slope times the length CB
    is: y_B = y_C + theta_B * (L - a) = W * a**2 * (3 * L - a) / (6 * E * I)
    marks: 1.5
ask:
  y_C: {prompt: the deflection under the load, unit: m, positive: down}
  theta_B: {prompt: the size of the slope at the free end, unit: rad, magnitude: true}
  y_B: {prompt: the deflection of the free end, unit: m, positive: down}
agrees_with:
  - template: deflection.cantilever-point-load
    symbols: {W: W, a: a, L: L, E: E, I: I}
    results: {theta_B: theta_B, y_B: y_B}
