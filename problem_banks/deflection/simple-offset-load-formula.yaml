id: deflection.simple-offset-load-formula
kind: formula
title: Deflection of a simply supported beam with an off-centre load
level: 3
minutes: 18
symbols:
  W: [5, 50, kN]
  a: [0.8, 2.8, m]
  b: [1.6, 4.4, m]
  E: [70, 210, GPa]
  I: [20, 200, cm^4]
working:
  x: m
  C_1: ''
  C_2: m
  R_A: N
latex: {y1: y'}
statement: >-
  A uniform beam AB is simply supported at its ends. It carries a point load {W} at C, which is {a} from the left
  support A and {b} from B, so that the span is {a + b}. Its Young's modulus is {E} and the second moment of area of
  its section is {I}.
method: using Macaulay's method
figure:
  draw:
    - beam:
        length: a + b
        supports: {pin: 0, roller: a + b}
        points: {A: 0, B: a + b}
        loads: {point: W, at: a, name: C}
        dimensions: none
    - dimension: {through: [[0, 0], [a, 0], [a + b, 0]], labels: ['{a}', '{b}']}
derivation:
  - from: equilibrium
    say: Take moments about B
    solve: R_A * (a + b) = W * b
    gives: R_A = W * b / (a + b)
  - from: equilibrium
    say: The sagging moment at {x} from A, with a bracket that counts only when it is positive, is
    is: M(x) = R_A * x - W * mac(x - a)
  - from: standard
    say: With $y$ downward, $EI\,y'' = -M$. Integrate for the slope $y'$, and again for the deflection
    is:
      - y1(x) = -1 / (E * I) * integral(M, x) + C_1 = (W * mac(x - a)**2 - R_A * x**2) / (2 * E * I) + C_1
      - y(x) = integral(y1, x) + C_2 = (W * mac(x - a)**3 - R_A * x**3) / (6 * E * I) + C_1 * x + C_2
    marks: 2.5
  - from: boundary
    say: The deflection is zero at both supports
    solve:
      - y(0) = 0
      - y(a + b) = 0
    gives:
      - C_1 = (R_A * (a + b)**3 - W * b**3) / (6 * E * I * (a + b)) = W * a * b * (a + 2 * b) / (6 * E * I * (a + b))
      - C_2 = 0
    marks: 1.5
  - say: At A only the constant is left
    is: theta_A = y1(0) = W * a * b * (a + 2 * b) / (6 * E * I * (a + b))
  - say: At C the bracket is still zero
    is: theta_C = y1(a) = C_1 - R_A * a**2 / (2 * E * I) = W * a * b * (b - a) / (3 * E * I * (a + b))
    marks: 1.5
  - say: Likewise for the deflection at C
    is: y_C = y(a) = C_1 * a - R_A * a**3 / (6 * E * I) = W * a**2 * b**2 / (3 * E * I * (a + b))
    marks: 1.5
ask:
  theta_A: {prompt: the slope at A, unit: rad, positive: clockwise}
  theta_C: {prompt: the slope under the load, unit: rad, positive: clockwise}
  y_C: {prompt: the deflection under the load, unit: m, positive: down}
agrees_with:
  - template: deflection.simple-offset-load
    symbols: {W: W, a: a, b: L - a, E: E, I: I}
    results: {theta_A: theta_A, y_C: y_C}
