id: deflection.cantilever-udl-formula
kind: formula
title: Deflection of a cantilever with a uniform load
level: 2
minutes: 9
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
  A uniform cantilever AB of length {L} is built in at A and carries a load {w} per unit length over its whole length.
  Its Young's modulus is {E} and the second moment of area of its section is {I}.
method: by integrating the bending equation
figure:
  beam: {length: L, supports: [{fixed: 0, name: A}], points: {B: L}, loads: {udl: w}, deflected: true}
derivation:
  - from: equilibrium
    say: At {x} from the wall, the load beyond the section gives a hogging moment, which is negative
    is: M(x) = -w * (L - x)**2 / 2 = -w / 2 * (L**2 - 2 * L * x + x**2)
  - from: standard
    say: With $y$ downward, $EI\,y'' = -M$. Integrate for the slope $y'$, and again for the deflection
    is:
      - y1(x) = -1 / (E * I) * integral(M, x) + C_1 = w / (2 * E * I) * (L**2 * x - L * x**2 + x**3 / 3) + C_1
      - y(x) = integral(y1, x) + C_2 = w / (2 * E * I) * (L**2 * x**2 / 2 - L * x**3 / 3 + x**4 / 12) + C_1 * x + C_2
    marks: 1.5
  - from: boundary
    say: The slope and deflection are zero at the wall
    solve:
      - y1(0) = 0
      - y(0) = 0
    gives:
      - C_1 = 0
      - C_2 = 0
  - say: The slope at the free end is
    is: theta_B = y1(L) = w * L**3 / (6 * E * I)
    marks: 0.5
  - say: The deflection there is
    is: y_B = y(L) = w * L**4 / (8 * E * I)
ask:
  theta_B: {prompt: the size of the slope at the free end, unit: rad, magnitude: true}
  y_B: {prompt: the deflection of the free end, unit: m, positive: down}
agrees_with:
  - template: deflection.cantilever-udl
    symbols: {w: w, L: L, E: E, I: I}
    results: {theta_B: theta_B, y_B: y_B}
