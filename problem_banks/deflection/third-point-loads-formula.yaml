id: deflection.third-point-loads-formula
kind: formula
title: Deflection of a beam loaded at its third points
level: 3
minutes: 18
symbols:
  W: [5, 50, kN]
  L: [2, 6, m]
  E: [70, 210, GPa]
  I: [20, 200, cm^4]
working:
  x: m
  C_1: ''
  C_2: m
latex: {y1: y'}
statement: >-
  A uniform beam AB of span {L} is simply supported at its ends. It carries a point load {W} at {L / 3}
  from each support. Its Young's modulus is {E} and the second moment of area of its section is {I}.
method: by integrating the bending equation
figure:
  beam:
    length: L
    supports: {pin: 0, roller: L}
    points: {A: 0, B: L}
    loads: [{point: W, at: L / 3, name: C}, {point: W, at: 2 * L / 3, name: D}]
derivation:
  - from: equilibrium
    say: >-
      By symmetry each reaction is {W}. From A as far as D, with Macaulay's bracket, the sagging moment at {x} from A
      is
    is: M(x) = W * x - W * mac(x - L / 3)
    marks: 1.5
  - from: standard
    say: With $y$ downward, $EI\,y'' = -M$. Integrate for the slope $y'$, and again for the deflection
    is:
      - y1(x) = -1 / (E * I) * integral(M, x) + C_1 = W / (2 * E * I) * (mac(x - L / 3)**2 - x**2) + C_1
      - y(x) = integral(y1, x) + C_2 = W / (6 * E * I) * (mac(x - L / 3)**3 - x**3) + C_1 * x + C_2
    marks: 2.5
  - from: boundary
    say: By symmetry the slope is zero at mid-span, and the deflection is zero at A
    solve:
      - y1(L / 2) = 0
      - y(0) = 0
    gives:
      - C_1 = W / (2 * E * I) * (L**2 / 4 - L**2 / 36) = W * L**2 / (9 * E * I)
      - C_2 = 0
    marks: 2
  - say: At A only the constant is left
    is: theta_A = y1(0) = W * L**2 / (9 * E * I)
  - say: At C the bracket is still zero
    is: y_C = y(L / 3) = W * L**3 / (E * I) * (1 / 27 - 1 / 162) = 5 * W * L**3 / (162 * E * I)
    marks: 1.5
  - say: At mid-span the bracket is {L / 6}
    is: y_mid = y(L / 2) = W * L**3 / (E * I) * (-1 / 48 + 1 / 1296 + 1 / 18) = 23 * W * L**3 / (648 * E * I)
    marks: 1.5
ask:
  theta_A: {prompt: the size of the slope at each end, unit: rad, magnitude: true}
  y_C: {prompt: the deflection under either load, unit: m, positive: down}
  y_mid: {prompt: the deflection at mid-span, unit: m, positive: down}
agrees_with:
  - template: deflection.simple-symmetric-loads
    when: L == 3 * a
    symbols: {W: W, L: L, E: E, I: I}
    results: {theta_A: theta_A, y_C: y_C, y_mid: y_mid}
