id: beams.ss-central-load-formula
kind: formula
title: Simply supported beam with a central load
level: 1
minutes: 5
symbols:
  W: [5, 50, kN]
  L: [2, 6, m]
working:
  x: m
statement: A beam AB of span {L} is simply supported at its ends and carries a point load {W} at mid-span.
figure:
  beam: {length: L, supports: {pin: 0, roller: L}, points: {A: 0, B: L}, loads: {point: W, at: L / 2, name: C}}
solution_figures:
  - beam:
      length: L
      supports: {pin: 0, roller: L}
      loads: {point: W, at: L / 2}
      dimensions: none
      diagrams: [shear, moment]
derivation:
  - from: equilibrium
    say: Take moments about B, and resolve vertically
    solve:
      - R_A * L = W * L / 2
      - R_A + R_B = W
    gives:
      - R_A = W / 2
      - R_B = W / 2
    marks: 1.5
  - from: equilibrium
    say: Between A and the load, the moment at {x} from A is that of the reaction alone
    is: M(x) = R_A * x = W * x / 2
    marks: 0.5
  - say: It grows as far as the load, where the shear force changes sign
    is: M_max = M(L / 2) = W * L / 4
ask:
  R_A: {prompt: the reaction at A, unit: N, positive: up}
  R_B: {prompt: the reaction at B, unit: N, positive: up}
  M_max: {prompt: the greatest bending moment, unit: N*m, positive: sagging}
agrees_with:
  - template: beams.ss-point-loads
    pin: {L: 8 m, a1: 4 m, P2: 0 kN, a2: 6 m}
    symbols: {W: P1, L: L}
    results: {R_A: R_A, R_B: R_B, M_max: M_C}
