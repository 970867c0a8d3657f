id: deflection.triangular-load-formula
kind: formula
title: Elastic curve of a cantilever under a triangular load
subtopic: deflection-by-integration
level: 2
minutes: 12
symbols:
  w: [2, 20, kN/m]
  L: [2, 6, m]
  E: [70, 210, GPa]
  I: [20, 200, cm^4]
  x: [0.3, 1.8, m]
working: {C_1: '', C_2: m}
latex: {y1: y'}
statement: >-
  A uniform cantilever AB of length {L} is free at A and built in at B. Its load per unit length rises linearly from
  zero at A to {w} at B. Its Young's modulus is {E} and its second moment of area is {I}. A section X lies {x} from A.
method: by double integration
figure:
  beam: {length: L, supports: {fixed: L}, points: {A: 0, B: L}, loads: {varying: [0, w]}, sections: {X: [x, '{x}']}}
solution_figures:
  - beam: {length: L, supports: {fixed: L}, points: {A: 0}, loads: {varying: [0, w]}, cut: {at: [L / 2, '{x}']}}
derivation:
  - from: equilibrium
    say: The load on AX is a triangle of area {w * x**2 / (2 * L)}, which acts {x / 3} from X and makes the beam hog
    is: M(x) = -w * x**3 / (6 * L)
  - from: standard
    say: With $y$ downward, $EI\,y'' = -M$. Integrate for the slope $y'$, and again for the deflection
    is:
      - y1(x) = -1 / (E * I) * integral(M, x) + C_1 = w * x**4 / (24 * E * I * L) + C_1
      - y(x) = integral(y1, x) + C_2 = w * x**5 / (120 * E * I * L) + C_1 * x + C_2
  - from: boundary
    say: The slope and deflection are zero at the wall
    solve: [y1(L) = 0, y(L) = 0]
    gives: [C_1 = -w * L**3 / (24 * E * I), C_2 = w * L**4 / (30 * E * I)]
  - say: So the elastic curve is
    is: y_X = y(x) = w * (x**5 - 5 * L**4 * x + 4 * L**5) / (120 * E * I * L)
  - say: At the free end
    is: y_A = y(0) = w * L**4 / (30 * E * I)
ask:
  y_X: {prompt: the deflection at X, unit: m, positive: down}
  y_A: {prompt: the deflection of the free end, unit: m, positive: down}
