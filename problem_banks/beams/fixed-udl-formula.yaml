id: beams.fixed-udl-formula
kind: formula
title: Fixed beam with a uniform load
level: 2
minutes: 13
us_edition: true
symbols:
  w: [2, 20, kN/m]
  L: [2, 6, m]
working:
  x: m
statement: >-
  A uniform beam AB of span {L} is built in at both ends, which are at one level. It carries a load {w} per unit
  length over the whole span.
figure:
  beam: {length: L, supports: [{fixed: 0, name: A}, {fixed: L, name: B}], loads: {udl: w}}
solution_figures:
  - beam:
      length: L
      supports: [{fixed: 0}, {fixed: L}]
      loads: {udl: w}
      dimensions: none
      diagrams: [shear, moment]
derivation:
  - from: equilibrium
    say: >-
      By symmetry each wall carries half the load, and gives the same hogging moment {M_end}. The sagging moment at
      {x} from A is
    is:
      - R_A = w * L / 2
      - M(x) = R_A * x - w * x**2 / 2 - M_end
    marks: 1.5
  - from: standard
    say: With $y$ downward, $EI\,y'' = -M$. Integrate from A, where the slope is zero
    is: EItheta(x) = integral(-M, x, 0, x) = M_end * x - w * L * x**2 / 4 + w * x**3 / 6
    marks: 1.5
  - from: boundary
    say: The slope is zero at B too
    solve: EItheta(L) = 0
    gives: M_end = w * L**2 / 12
    marks: 1.5
  - say: The moment at mid-span is
    is: M_mid = M(L / 2) = w * L**2 / 8 - w * L**2 / 12 = w * L**2 / 24
  - from: condition
    say: The moment is zero at a point of contraflexure. Take the smaller root of the quadratic
    solve: M(x_c) = 0
    gives: x_c = L / 2 - L / (2 * sqrt(3))
    above: 0
    marks: 1.5
ask:
  M_end: {prompt: the size of the fixing moment at each end, unit: N*m, magnitude: true}
  M_mid: {prompt: the bending moment at mid-span, unit: N*m, positive: sagging}
  x_c: {prompt: the distance from an end to the nearer point of contraflexure, unit: m}
agrees_with:
  - template: beams.fixed-udl
    symbols: {w: w, L: L}
    results: {M_end: abs(M_A), M_mid: M_mid, x_c: x_c1}
