id: energy.simple-point-load-formula
kind: formula
title: Strain energy of a simply supported beam with a point load
level: 2
minutes: 9
symbols:
  P: [5, 50, kN]
  a: [1, 2.5, m]
  b: [2, 4, m]
  E: [70, 210, GPa]
  I: [20, 200, cm^4]
working:
  x: m
  R_A: N
  R_B: N
statement: >-
  A uniform beam AB is simply supported at its ends. It carries a load {P} at C, which is {a} from A and {b} from B.
  Its Young's modulus is {E} and the second moment of area of its section is {I}. Only bending need be counted.
paper: show
figure:
  draw:
    - beam:
        length: a + b
        supports: {pin: 0, roller: a + b}
        points: {A: 0, B: a + b}
        loads: {point: P, at: a, name: C}
        dimensions: none
    - dimension: {through: [[0, 0], [a, 0], [a + b, 0]], labels: ['{a}', '{b}']}
derivation:
  - from: equilibrium
    say: Take moments about B, and resolve vertically
    solve:
      - R_A * (a + b) = P * b
      - R_A + R_B = P
    gives:
      - R_A = P * b / (a + b)
      - R_B = P * a / (a + b)
    marks: 1.5
  - from: energy
    say: In AC the moment at {x} from A is {R_A * x}, and a length $\mathrm{d}x$ stores $M^2\,\mathrm{d}x/2EI$
    is: U_AC = integral((R_A * x)**2 / (2 * E * I), x, 0, a) = P**2 * b**2 * a**3 / (6 * E * I * (a + b)**2)
  - from: energy
    say: Likewise in CB, with {x} measured from B
    is: U_CB = integral((R_B * x)**2 / (2 * E * I), x, 0, b) = P**2 * a**2 * b**3 / (6 * E * I * (a + b)**2)
    marks: 1.5
  - say: Add the two; a factor {a + b} cancels
    is: U = U_AC + U_CB = P**2 * a**2 * b**2 / (6 * E * I * (a + b))
ask:
  U: {prompt: the strain energy stored, unit: J}
agrees_with:
  - template: energy.simple-point-load
    symbols: {P: P, a: a, b: L - a, E: E, I: I}
    results: {U: U}
