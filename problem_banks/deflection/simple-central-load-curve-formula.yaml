id: deflection.simple-central-load-curve-formula
kind: formula
title: Elastic curve of a beam with a central load
level: 2
minutes: 13
symbols:
  W: [5, 50, kN]
  L: [4, 8, m]
  x: [0.5, 1.9, m]
  E: [70, 210, GPa]
  I: [20, 200, cm^4]
working:
  C_1: ''
  C_2: m
latex: {y1: y'}
statement: >-
  A uniform beam AB of span {L} is simply supported at its ends and carries a point load {W} at mid-span. A section X
  lies a distance {x} from the left support A, between A and the load. The beam's Young's modulus is {E} and the second
  moment of area of its section is {I}.
method: by integrating the bending equation
figure:
  beam:
    length: L
    supports: {pin: 0, roller: L}
    points: {A: 0, B: L}
    loads: {point: W, at: L / 2}
    sections: {X: [x, '{x}']}
derivation:
  - from: equilibrium
    say: By symmetry each support carries half the load. In the left half, the sagging moment at {x} from A is
    is: M(x) = W / 2 * x
  - from: standard
    say: With $y$ downward, $EI\,y'' = -M$. Integrate for the slope $y'$, and again for the deflection
    is:
      - y1(x) = -1 / (E * I) * integral(M, x) + C_1 = -W * x**2 / (4 * E * I) + C_1
      - y(x) = integral(y1, x) + C_2 = -W * x**3 / (12 * E * I) + C_1 * x + C_2
    marks: 2.5
  - from: boundary
    say: By symmetry the slope is zero at mid-span, and the deflection is zero at A
    solve:
      - y1(L / 2) = 0
      - y(0) = 0
    gives:
      - C_1 = W * L**2 / (16 * E * I)
      - C_2 = 0
    marks: 1.5
  - say: Put the constants into the slope
    is: theta = y1 = W * (L**2 - 4 * x**2) / (16 * E * I)
  - say: Put them into the deflection
    is: y_x = y = W * x * (3 * L**2 - 4 * x**2) / (48 * E * I)
ask:
  theta: {prompt: the slope at X, unit: rad, positive: clockwise}
  y_x: {prompt: the deflection at X, unit: m, positive: down}
agrees_with:
  - template: deflection.simple-central-load
    symbols: {W: W, L: L, x: L / 2, E: E, I: I}
    results: {y_x: y_max}
  - template: deflection.simple-central-load
    symbols: {W: W, L: L, x: 0, E: E, I: I}
    results: {theta: theta}
