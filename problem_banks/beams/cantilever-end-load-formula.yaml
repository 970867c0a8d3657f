id: beams.cantilever-end-load-formula
kind: formula
title: Shear and moment in a cantilever with an end load
level: 1
minutes: 5
symbols:
  W: [5, 50, kN]
  L: [3, 5, m]
  s: [0.5, 2.5, m]
statement: >-
  A cantilever AB of length {L} is built in at its left end A and carries a downward load {W} at its free end B. A
  section X lies a distance {s} from B.
figure:
  draw:
    - beam:
        length: L
        supports: [{fixed: 0, name: A}]
        points: {B: L}
        loads: {point: W, at: L}
        sections: {X: [L - s, null]}
        dimensions: none
    - dimension: {from: [L - s, 0], to: [L, 0], label: '{s}'}
    - dimension: {from: [0, 0], to: [L, 0], label: '{L}'}
solution_figures:
  - beam: {length: L, supports: {fixed: 0}, loads: {point: W, at: L}, dimensions: none, diagrams: [shear, moment]}
derivation:
  - from: equilibrium
    say: >-
      Cut the beam at X and take the piece XB as a free body. A positive shear force acts upward on its cut end.
      Resolve vertically
    solve: V_s - W = 0
    gives: V_s = W
  - from: equilibrium
    say: Take moments about X for the same piece. The load bends it downward, which is hogging
    solve: M_s + W * s = 0
    gives: M_s(s) = -W * s
  - say: At the wall, {s} is {L}
    is: M_wall = M_s(L) = -W * L
ask:
  V_s:
    prompt: the shear force at X
    unit: N
    convention: positive when the net force to the left of the section is upward
  M_s: {prompt: the bending moment at X, unit: N*m, positive: sagging}
  M_wall: {prompt: the bending moment at the wall, unit: N*m, positive: sagging}
agrees_with:
  - template: beams.cantilever-point-loads
    pin: {P1: 0 kN, P2: 0 kN}
    symbols: {W: P3, L: L, s: L - a1}
    results: {V_s: V_A, M_s: M_B, M_wall: M_A}
