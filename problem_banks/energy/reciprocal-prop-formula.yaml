id: energy.reciprocal-prop-formula
kind: formula
title: Reaction of a prop by the reciprocal theorem
level: 3
minutes: 13
symbols:
  P: [5, 50, kN]
  L: [4, 8, m]
  x: [0.8, 3.2, m]
working:
  s: m
  E: [70, 210, GPa]
  I: [20, 200, cm^4]
  Q: [1, 2, kN]
statement: >-
  A uniform beam of length {L} rests on a rigid prop at A and is built in at B, at the same level. It carries a load
  {P} at a distance {x} from the prop.
method: using the reciprocal theorem
paper: show
figure:
  beam: {length: L, supports: [{roller: 0, name: A}, {fixed: L, name: B}], loads: {point: P, at: x, name: C}}
derivation:
  - from: equilibrium
    say: >-
      As a second system, take away the prop and the load, and put a downward load {Q} at A. At {s} from the wall its
      moment is
    is: M(s) = -Q * (L - s)
  - from: standard
    say: With $y$ downward, $EI\,y'' = -M$. Integrate twice from the wall, where the slope and deflection are zero
    is:
      - theta(s) = integral(-M / (E * I), s, 0, s) = Q / (E * I) * (L * s - s**2 / 2)
      - y(s) = integral(theta, s, 0, s) = Q * s**2 * (3 * L - s) / (6 * E * I)
    marks: 2
  - say: Its deflections at A and at C are
    is:
      - y_A = y(L) = Q * L**3 / (3 * E * I)
      - y_C = y(L - x) = Q * (L - x)**2 * (2 * L + x) / (6 * E * I)
    marks: 1.5
  - from: energy
    say: >-
      In the real beam A does not move, so {Q} would do no work. By the reciprocal theorem the real forces do none
      through the second system's deflections
    solve: P * y_C - R_A * y_A = 0
    gives: R_A = P * (L - x)**2 * (2 * L + x) / (2 * L**3)
    marks: 2.5
ask:
  R_A: {prompt: the reaction of the prop, unit: N, positive: up}
agrees_with:
  - template: energy.reciprocal-prop
    pin: {P_2: 0 kN}
    symbols: {P: P_1, L: L, x: x_1}
    results: {R_A: R_A}
