id: energy.propped-cantilever-formula
kind: formula
title: Reactions of a propped cantilever by least work
level: 2
minutes: 13
symbols:
  w: [2, 20, kN/m]
  L: [2, 6, m]
working:
  x: m
  E: [70, 210, GPa]
  I: [20, 200, cm^4]
statement: >-
  A uniform beam of length {L} rests on a rigid prop at A and is built in at B, at the same level. It carries a load
  {w} per unit length throughout.
method: using Castigliano's theorem
figure:
  beam: {length: L, supports: [{roller: 0, name: A}, {fixed: L, name: B}], loads: {udl: w}}
derivation:
  - from: equilibrium
    say: Take the prop's reaction as the redundant. The sagging moment at {x} from A is
    is: M(x) = R_A * x - w * x**2 / 2
  - from: energy
    say: With flexural rigidity {E * I}, the upward movement of A is $\partial U/\partial R_A$
    is: delta_A = integral(M / (E * I) * partial(M, R_A), x, 0, L) = 1 / (E * I) * (R_A * L**3 / 3 - w * L**4 / 8)
    marks: 2.5
  - from: compatibility
    say: The prop does not move
    solve: delta_A = 0
    gives: R_A = 3 * w * L / 8
    marks: 1.5
  - from: equilibrium
    say: Resolve vertically
    is: R_B = w * L - R_A = 5 * w * L / 8
  - say: The moment at the wall is hogging
    is: M_B = M(L) = 3 * w * L**2 / 8 - w * L**2 / 2 = -w * L**2 / 8
ask:
  R_A: {prompt: the reaction of the prop, unit: N, positive: up}
  R_B: {prompt: the vertical reaction at the wall, unit: N, positive: up}
  M_B: {prompt: the bending moment at the wall, unit: N*m, positive: sagging}
agrees_with:
  - template: energy.propped-cantilever
    symbols: {w: w, L: L}
    results: {R_A: R_A, R_B: R_B, M_B: M_B}
