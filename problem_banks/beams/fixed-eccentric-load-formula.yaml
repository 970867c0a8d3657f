id: beams.fixed-eccentric-load-formula
kind: formula
title: Fixed beam with an off-centre load
level: 3
minutes: 18
symbols:
  W: [5, 50, kN]
  a: [1, 2.5, m]
  b: [2, 4, m]
working:
  x: m
statement: >-
  A uniform beam is built in at both ends A and B, which are at one level. It carries a point load {W} at {a} from A
  and {b} from B, so that its span is {a + b}.
figure:
  draw:
    - beam:
        length: a + b
        supports: [{fixed: 0}, {fixed: a + b}]
        points: {A: 0, B: a + b}
        loads: {point: W, at: a, name: C}
        dimensions: none
    - dimension: {through: [[0, 0], [a, 0], [a + b, 0]], labels: ['{a}', '{b}']}
derivation:
  - from: equilibrium
    say: >-
      Let the wall at A give an upward force {R_A} and a hogging moment {M_A}. With Macaulay's brackets, the sagging
      moment at {x} from A is
    is: M(x) = R_A * x - M_A - W * mac(x - a)
    marks: 1.5
  - from: standard
    say: >-
      With $y$ downward, $EI\,y'' = -M$. Integrate twice; the slope and deflection are zero at A, so both constants
      vanish
    is:
      - EItheta(x) = integral(-M, x, 0, x) = M_A * x - R_A * x**2 / 2 + W * mac(x - a)**2 / 2
      - EIy(x) = integral(EItheta, x, 0, x) = M_A * x**2 / 2 - R_A * x**3 / 6 + W * mac(x - a)**3 / 6
    marks: 2
  - say: At B, where {x} is {a + b}, these become
    is:
      - EItheta_B = EItheta(a + b) = M_A * (a + b) - R_A * (a + b)**2 / 2 + W * b**2 / 2
      - EIy_B = EIy(a + b) = M_A * (a + b)**2 / 2 - R_A * (a + b)**3 / 6 + W * b**3 / 6
    marks: 1.5
  - from: boundary
    say: The slope and deflection are zero at B too
    solve:
      - EItheta_B = 0
      - EIy_B = 0
    gives:
      - R_A = W * b**2 * (3 * a + b) / (a + b)**3
      - M_A = W * a * b**2 / (a + b)**2
    marks: 2.5
  - from: equilibrium
    say: Resolve vertically
    is: R_B = W - R_A = W * a**2 * (a + 3 * b) / (a + b)**3
  - say: The fixing moment at B is the hogging moment in the beam there
    is: M_B = -M(a + b) = M_A + W * b - R_A * (a + b) = W * a**2 * b / (a + b)**2
    marks: 1.5
ask:
  M_A: {prompt: the size of the fixing moment at A, unit: N*m, magnitude: true}
  M_B: {prompt: the size of the fixing moment at B, unit: N*m, magnitude: true}
  R_A: {prompt: the reaction at A, unit: N, positive: up}
  R_B: {prompt: the reaction at B, unit: N, positive: up}
agrees_with:
  - template: beams.fixed-point-loads
    pin: {P2: 0 kN}
    symbols: {W: P1, a: a1, b: L - a1}
    results: {M_A: abs(M_A), M_B: abs(M_B), R_A: R_A, R_B: R_B}
