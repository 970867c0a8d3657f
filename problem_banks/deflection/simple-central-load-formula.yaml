id: deflection.simple-central-load-formula
kind: formula
title: Deflection of a simply supported beam with a central load
level: 2
minutes: 13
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
  A uniform beam AB of span {L} is simply supported at its ends and carries a point load {W} at mid-span. Its Young's
  modulus is {E} and the second moment of area of its section is {I}.
method: by integrating the bending equation
figure:
  beam:
    length: L
    supports: {pin: 0, roller: L}
    points: {A: 0, B: L}
    loads: {point: W, at: L / 2, name: C}
    deflected: true
derivation:
  - from: equilibrium
    say: By symmetry each support carries half the load. In the left half, the sagging moment at {x} from A is
    is: M(x) = W / 2 * x
  - from: standard
    say: With $y$ downward, $EI\,y'' = -M$. Integrate for the slope $y'$, and again for the deflection
    is:
      - y1(x) = -1 / (E * I) * integral(M, x) + C_1 = -W * x**2 / (4 * E * I) + C_1
      - y(x) = integral(y1, x) + C_2 = -W * x**3 / (12 * E * I) + C_1 * x + C_2
    marks: 2
  - from: boundary
    say: By symmetry the slope is zero at mid-span, and the deflection is zero at A
    solve:
      - y1(L / 2) = 0
      - y(0) = 0
    gives:
      - C_1 = W * L**2 / (16 * E * I)
      - C_2 = 0
    marks: 1.5
  - say: The slope is greatest at the supports
    is: theta = y1(0) = W * L**2 / (16 * E * I)
  - say: The deflection is greatest at mid-span
    is: y_max = y(L / 2) = 1 / (E * I) * (W * L**3 / 32 - W * L**3 / 96) = W * L**3 / (48 * E * I)
    marks: 1.5
ask:
  theta: {prompt: the size of the slope at each end, unit: rad, magnitude: true}
  y_max: {prompt: the deflection at mid-span, unit: m, positive: down}
agrees_with:
  - template: deflection.simple-central-load
    symbols: {W: W, L: L, E: E, I: I}
    results: {theta: theta, y_max: y_max}
