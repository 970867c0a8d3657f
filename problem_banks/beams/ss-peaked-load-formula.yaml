id: beams.ss-peaked-load-formula
kind: formula
title: Simply supported beam with a load that peaks at mid-span
level: 2
minutes: 9
symbols:
  w: [2, 20, kN/m]
  L: [2, 6, m]
working:
  x: m
statement: >-
  A beam AB of span {L} is simply supported at its ends. Its load grows linearly from zero at each end to {w} per unit
  length at mid-span.
figure:
  beam:
    length: L
    supports: {pin: 0, roller: L}
    points: {A: 0, B: L}
    loads: [{varying: [0, w], to: L / 2}, {varying: [[w, null], 0], from: L / 2}]
solution_figures:
  - beam:
      length: L
      supports: {pin: 0, roller: L}
      loads: [{varying: [0, w], to: L / 2}, {varying: [[w, null], 0], from: L / 2}]
      dimensions: none
      diagrams: [shear, moment]
derivation:
  - from: geometry
    say: The whole load is the area of its triangle, and acts at mid-span
    is: W = w * L / 2
    marks: 0.5
  - from: equilibrium
    say: Take moments about B, and resolve vertically
    solve:
      - R_A * L = W * L / 2
      - R_A + R_B = W
    gives:
      - R_A = w * L / 4
      - R_B = w * L / 4
    marks: 1.5
  - from: geometry
    say: In the left half the intensity at {x} from A is {2 * w * x / L}, so the load on that length is
    is: W_x(x) = 1 / 2 * (2 * w * x / L) * x = w * x**2 / L
  - from: equilibrium
    say: It acts at {x / 3} from the section. Take moments about the section
    is: M(x) = R_A * x - W_x * x / 3 = w * L * x / 4 - w * x**3 / (3 * L)
  - say: By symmetry the shear force is zero at mid-span, so the moment is greatest there
    is: M_max = M(L / 2) = w * L**2 / 8 - w * L**2 / 24 = w * L**2 / 12
ask:
  R_A: {prompt: the reaction at A, unit: N, positive: up}
  R_B: {prompt: the reaction at B, unit: N, positive: up}
  M_max: {prompt: the greatest bending moment, unit: N*m, positive: sagging}
agrees_with:
  - template: beams.ss-peaked-load
    symbols: {w: w, L: L}
    results: {R_A: R_A, R_B: R_B, M_max: M_max}
