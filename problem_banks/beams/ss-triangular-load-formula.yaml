id: beams.ss-triangular-load-formula
kind: formula
title: Simply supported beam with a triangular load
level: 2
minutes: 13
symbols:
  w: [2, 20, kN/m]
  L: [4, 8, m]
  x: [1, 3.5, m]
statement: >-
  A beam AB of span {L} is simply supported at its ends. Its load grows linearly from zero at the left end A to {w}
  per unit length at B. A section X lies a distance {x} from A.
figure:
  beam:
    length: L
    supports: {pin: 0, roller: L}
    points: {A: 0, B: L}
    loads: {varying: [0, w]}
    sections: {X: [x, '{x}']}
solution_figures:
  - beam:
      length: L
      supports: {pin: 0, roller: L}
      loads: {varying: [0, w]}
      dimensions: none
      diagrams: [shear, moment]
derivation:
  - from: geometry
    say: The whole load is the area of its triangle, and acts at {L / 3} from B
    is: W = w * L / 2
  - from: equilibrium
    say: Take moments about B, and resolve vertically
    solve:
      - R_A * L = W * L / 3
      - R_A + R_B = W
    gives:
      - R_A = w * L / 6
      - R_B = w * L / 3
    marks: 1.5
  - from: geometry
    say: The intensity at X is {w * x / L}, so the load on AX, which acts at {x / 3} from X, is
    is: W_x(x) = 1 / 2 * (w * x / L) * x = w * x**2 / (2 * L)
  - from: equilibrium
    say: Take moments about X of the forces to its left
    is: M_x(x) = R_A * x - W_x * x / 3 = w * L * x / 6 - w * x**3 / (6 * L)
  - from: condition
    say: The moment is greatest where its gradient, the shear force, is zero
    is: V(x) = derivative(M_x, x) = w * L / 6 - w * x**2 / (2 * L)
    solve: V(x_max) = 0
    gives: x_max = L / sqrt(3)
    above: 0
    marks: 1.5
  - say: The moment there is
    is: M_max = M_x(x_max) = w * L**2 / (6 * sqrt(3)) - w * L**2 / (18 * sqrt(3)) = w * L**2 / (9 * sqrt(3))
ask:
  R_A: {prompt: the reaction at A, unit: N, positive: up}
  R_B: {prompt: the reaction at B, unit: N, positive: up}
  M_x: {prompt: the bending moment at X, unit: N*m, positive: sagging}
  x_max: {prompt: the distance from A to the greatest bending moment, unit: m}
  M_max: {prompt: the greatest bending moment, unit: N*m, positive: sagging}
agrees_with:
  - template: beams.ss-triangular-load
    symbols: {w: w, L: L, x: x_max}
    results: {R_A: R_A, R_B: R_B, M_x: M_max, x_max: x_max, M_max: M_max}
