id: deflection.simple-udl-formula
kind: formula
title: Deflection of a simply supported beam with a uniform load
level: 2
minutes: 18
symbols:
  w: [2, 20, kN/m]
  L: [2, 6, m]
  E: [70, 210, GPa]
  I: [20, 200, cm^4]
working:
  x: m
  C_1: ''
  C_2: m
latex: {y1: y'}
statement: >-
  A uniform beam AB of span {L} is simply supported at its ends and carries a load {w} per unit length over the whole
  span. Its Young's modulus is {E} and the second moment of area of its section is {I}.
method: by double integration
figure:
  beam: {length: L, supports: {pin: 0, roller: L}, points: {A: 0, B: L}, loads: {udl: w}, deflected: true}
derivation:
  - from: equilibrium
    say: By symmetry each support carries half the load
    is: R_A = w * L / 2
    marks: 0.5
  - from: equilibrium
    say: The sagging moment at {x} from A is
    is: M(x) = R_A * x - w * x**2 / 2 = w * L * x / 2 - w * x**2 / 2
    marks: 1.5
  - from: standard
    say: With $y$ downward, $EI\,y'' = -M$. Integrate for the slope $y'$, and again for the deflection
    is:
      - y1(x) = -1 / (E * I) * integral(M, x) + C_1 = w / (E * I) * (-L * x**2 / 4 + x**3 / 6) + C_1
      - y(x) = integral(y1, x) + C_2 = w / (E * I) * (-L * x**3 / 12 + x**4 / 24) + C_1 * x + C_2
    marks: 2.5
  - from: boundary
    say: The deflection is zero at both supports
    solve:
      - y(0) = 0
      - y(L) = 0
    gives:
      - C_1 = w * L**3 / (24 * E * I)
      - C_2 = 0
    marks: 2
  - say: The slope is greatest at the supports, where the moment is zero
    is: theta = y1(0) = w * L**3 / (24 * E * I)
    marks: 1.5
  - say: By symmetry the deflection is greatest at mid-span
    is: y_max = y(L / 2) = w * L**4 / (E * I) * (-1 / 96 + 1 / 384 + 1 / 48) = 5 * w * L**4 / (384 * E * I)
    marks: 2
ask:
  theta: {prompt: the size of the greatest slope, unit: rad, magnitude: true}
  y_max: {prompt: the greatest deflection, unit: m, positive: down}
agrees_with:
  - template: deflection.simple-udl
    symbols: {w: w, L: L, E: E, I: I}
    results: {theta: theta, y_max: y_max}
