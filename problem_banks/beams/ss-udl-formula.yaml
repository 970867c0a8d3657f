id: beams.ss-udl-formula
kind: formula
title: Simply supported beam with a uniform load
level: 1
minutes: 9
symbols:
  w: [2, 20, kN/m]
  L: [4, 8, m]
  x: [0.5, 1.9, m]
working:
  R_A: N
  x_0: m
statement: >-
  A beam AB of span {L} is simply supported at its ends and carries a load {w} per unit length over the whole span. A
  section X lies a distance {x} from the left end A.
figure:
  beam: {length: L, supports: {pin: 0, roller: L}, points: {A: 0, B: L}, loads: {udl: w}, sections: {X: [x, '{x}']}}
solution_figures:
  - beam: {length: L, supports: {pin: 0, roller: L}, loads: {udl: w}, dimensions: none, diagrams: [shear, moment]}
derivation:
  - from: equilibrium
    say: The whole load {w * L} acts at mid-span. Take moments about B
    solve: R_A * L = w * L**2 / 2
    gives: R_A = w * L / 2
  - from: equilibrium
    say: Add the upward forces to the left of X
    is: V_x(x) = R_A - w * x = w * L / 2 - w * x
  - from: equilibrium
    say: Take moments about X of the forces to its left; the load {w * x} acts at {x / 2} from X
    is: M_x(x) = R_A * x - w * x**2 / 2 = w * x * (L - x) / 2
  - from: condition
    say: The moment is greatest where the shear force is zero
    solve: V_x(x_0) = 0
    gives: x_0 = L / 2
  - say: The moment there is
    is: M_max = M_x(x_0) = w * L**2 / 8
ask:
  V_x:
    prompt: the shear force at X
    unit: N
    convention: positive when the net force to the left of the section is upward
  M_x: {prompt: the bending moment at X, unit: N*m, positive: sagging}
  M_max: {prompt: the greatest bending moment, unit: N*m, positive: sagging}
agrees_with:
  - template: beams.ss-udl
    pin: {L: 6 m, x1: 0 m, x2: 6 m}
    symbols: {w: w, L: L, x: x_max}
    results: {M_x: M_max, M_max: M_max}
  - template: beams.ss-udl
    pin: {L: 6 m, x1: 0 m, x2: 6 m}
    symbols: {w: w, L: L, x: 0}
    results: {V_x: R_A}
