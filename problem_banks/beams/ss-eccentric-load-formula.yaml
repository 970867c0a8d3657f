id: beams.ss-eccentric-load-formula
kind: formula
title: Simply supported beam with an off-centre load
level: 1
minutes: 5
symbols:
  W: [5, 50, kN]
  a: [1, 2.5, m]
  b: [2, 4, m]
working:
  x: m
statement: >-
  A beam AB is simply supported at its ends. It carries a point load {W} at {a} from A and {b} from B, so that its
  span is {a + b}.
figure:
  draw:
    - beam:
        length: a + b
        supports: {pin: 0, roller: a + b}
        points: {A: 0, B: a + b}
        loads: {point: W, at: a, name: C}
        dimensions: none
    - dimension: {through: [[0, 0], [a, 0], [a + b, 0]], labels: ['{a}', '{b}']}
solution_figures:
  - beam:
      length: a + b
      supports: {pin: 0, roller: a + b}
      loads: {point: W, at: a}
      dimensions: none
      diagrams: [shear, moment]
derivation:
  - from: equilibrium
    say: Take moments about B, and resolve vertically
    solve:
      - R_A * (a + b) = W * b
      - R_A + R_B = W
    gives:
      - R_A = W * b / (a + b)
      - R_B = W * a / (a + b)
    marks: 1.5
  - from: equilibrium
    say: Between A and the load, the moment at {x} from A is that of the reaction alone
    is: M(x) = R_A * x = W * b * x / (a + b)
    marks: 0.5
  - say: It grows as far as the load, where the shear force changes sign
    is: M_max = M(a) = W * a * b / (a + b)
ask:
  R_A: {prompt: the reaction at A, unit: N, positive: up}
  R_B: {prompt: the reaction at B, unit: N, positive: up}
  M_max: {prompt: the greatest bending moment, unit: N*m, positive: sagging}
agrees_with:
  - template: beams.ss-point-loads
    pin: {P2: 0 kN}
    symbols: {W: P1, a: a1, b: L - a1}
    results: {R_A: R_A, R_B: R_B, M_max: M_C}
