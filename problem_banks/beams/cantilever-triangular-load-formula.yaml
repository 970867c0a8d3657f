id: beams.cantilever-triangular-load-formula
kind: formula
title: Shear and moment in a cantilever with a triangular load
level: 2
minutes: 9
symbols:
  w: [2, 20, kN/m]
  L: [3, 5, m]
  s: [0.5, 2.5, m]
statement: >-
  A cantilever AB of length {L} is built in at its left end A. Its downward load grows linearly from zero at the free
  end B to {w} per unit length at the wall. A section X lies a distance {s} from B.
figure:
  draw:
    - beam:
        length: L
        supports: [{fixed: 0, name: A}]
        points: {B: L}
        loads: {varying: [w, 0]}
        sections: {X: [L - s, null]}
        dimensions: none
    - dimension: {from: [L - s, 0], to: [L, 0], label: '{s}'}
    - dimension: {from: [0, 0], to: [L, 0], label: '{L}'}
solution_figures:
  - beam: {length: L, supports: {fixed: 0}, loads: {varying: [w, 0]}, dimensions: none, diagrams: [shear, moment]}
derivation:
  - from: geometry
    say: >-
      By similar triangles the intensity at X is {w_s}. The load on XB is the area of its triangle, and acts at {s /
      3} from X
    is:
      - w_s = w * s / L
      - W_s = w_s * s / 2 = w * s**2 / (2 * L)
    marks: 1.5
  - from: equilibrium
    say: >-
      Cut the beam at X and take the piece XB as a free body. A positive shear force acts upward on its cut end.
      Resolve vertically
    solve: V_s - W_s = 0
    gives: V_s = w * s**2 / (2 * L)
  - from: equilibrium
    say: Take moments about X for the same piece. The load bends it downward, which is hogging
    solve: M_s + W_s * s / 3 = 0
    gives: M_s(s) = -w * s**3 / (6 * L)
  - say: At the wall, {s} is {L}
    is: M_wall = M_s(L) = -w * L**2 / 6
    marks: 1.5
ask:
  V_s:
    prompt: the shear force at X
    unit: N
    convention: positive when the net force to the left of the section is upward
  M_s: {prompt: the bending moment at X, unit: N*m, positive: sagging}
  M_wall: {prompt: the bending moment at the wall, unit: N*m, positive: sagging}
agrees_with:
  - template: beams.cantilever-triangular-load
    pin: {P: 0 kN}
    symbols: {w: w, L: L, s: L}
    results: {V_s: V_wall, M_s: M_wall, M_wall: M_wall}
