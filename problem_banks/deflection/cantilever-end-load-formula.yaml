id: deflection.cantilever-end-load-formula
kind: formula
title: Deflection of a cantilever with an end load
level: 1
minutes: 9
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
  A uniform cantilever AB of length {L} is built in at A and carries a point load {W} at its free end B. Its Young's
  modulus is {E} and the second moment of area of its section is {I}.
method: by integrating the bending equation
figure:
  beam: {length: L, supports: [{fixed: 0, name: A}], loads: {point: W, at: L, name: B}, deflected: true}
derivation:
  - from: equilibrium
    say: At {x} from the wall the load gives a hogging moment, which is negative
    is: M(x) = -W * (L - x)
    marks: 0.5
  - from: standard
    say: With $y$ downward, $EI\,y'' = -M$. Integrate for the slope $y'$, and again for the deflection
    is:
      - y1(x) = -1 / (E * I) * integral(M, x) + C_1 = W / (E * I) * (L * x - x**2 / 2) + C_1
      - y(x) = integral(y1, x) + C_2 = W / (E * I) * (L * x**2 / 2 - x**3 / 6) + C_1 * x + C_2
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
    is: theta_B = y1(L) = W * L**2 / (2 * E * I)
  - say: The deflection there is
    is: y_B = y(L) = W * L**3 / (3 * E * I)
ask:
  theta_B: {prompt: the size of the slope at the free end, unit: rad, magnitude: true}
  y_B: {prompt: the deflection of the free end, unit: m, positive: down}
agrees_with:
  - template: deflection.cantilever-point-load
    when: a == L
    symbols: {W: W, L: L, E: E, I: I}
    results: {theta_B: theta_B, y_B: y_B}
