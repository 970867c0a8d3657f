id: beams.cantilever-udl-formula
kind: formula
title: Shear and moment in a cantilever with a uniform load
level: 1
minutes: 5
symbols:
  w: [2, 20, kN/m]
  L: [3, 5, m]
  s: [0.5, 2.5, m]
statement: >-
  A cantilever AB of length {L} is built in at its left end A and carries a downward load {w} per unit length over its
  whole length. A section X lies a distance {s} from the free end B.
figure:
  draw:
    - beam:
        length: L
        supports: [{fixed: 0, name: A}]
        points: {B: L}
        loads: {udl: w}
        sections: {X: [L - s, null]}
        dimensions: none
    - dimension: {from: [L - s, 0], to: [L, 0], label: '{s}'}
    - dimension: {from: [0, 0], to: [L, 0], label: '{L}'}
solution_figures:
  - beam: {length: L, supports: {fixed: 0}, loads: {udl: w}, dimensions: none, diagrams: [shear, moment]}
derivation:
  - from: equilibrium
    say: >-
      Cut the beam at X and take the piece XB as a free body. A positive shear force acts upward on its cut end.
      Resolve vertically
    solve: V_s - w * s = 0
    gives: V_s = w * s
  - from: equilibrium
    say: Take moments about X for the same piece. The load bends it downward, which is hogging
    solve: M_s + w * s**2 / 2 = 0
    gives: M_s(s) = -w * s**2 / 2
  - say: At the wall, {s} is {L}
    is: M_wall = M_s(L) = -w * L**2 / 2
ask:
  V_s:
    prompt: the shear force at X
    unit: N
    convention: positive when the net force to the left of the section is upward
  M_s: {prompt: the bending moment at X, unit: N*m, positive: sagging}
  M_wall: {prompt: the bending moment at the wall, unit: N*m, positive: sagging}
agrees_with:
  - template: beams.cantilever-udl-and-point-load
    pin: {L: 4 m, x1: 0 m, x2: 4 m, P: 0 kN, a: 2 m, x: 1.5 m}
    symbols: {w: w, L: L, s: L - x}
    results: {V_s: V_x, M_s: M_x, M_wall: M_A}
