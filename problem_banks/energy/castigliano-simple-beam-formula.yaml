id: energy.castigliano-simple-beam-formula
kind: formula
title: Deflection and slope of a beam by Castigliano's theorem
level: 3
minutes: 18
symbols:
  w: [2, 20, kN/m]
  L: [2, 6, m]
  E: [70, 210, GPa]
  I: [20, 200, cm^4]
working:
  x: m
  Q: N
  M_0: N*m
statement: >-
  A uniform beam AB of span {L} is simply supported at its ends and carries a load {w} per unit length over the whole
  span. Its Young's modulus is {E} and the second moment of area of its section is {I}.
method: using Castigliano's theorem
figure:
  beam: {length: L, supports: {pin: 0, roller: L}, points: {A: 0, B: L}, loads: {udl: w}}
derivation:
  - from: equilibrium
    say: >-
      No point load acts at mid-span, so add a dummy load {Q} there. In the left half, the sagging moment at {x} from
      A is
    is: M = (w * L + Q) / 2 * x - w * x**2 / 2
    marks: 1.5
  - say: Its rate of change with the dummy load is
    is: m = partial(M, Q) = x / 2
  - from: energy
    say: The deflection is $\partial U/\partial Q$ with {Q} then put to zero. The two halves give equal shares
    is: >-
      delta_mid = 2 * integral(at(M, Q, 0) * m / (E * I), x, 0, L / 2) = w / (2 * E * I) * integral(L * x**2 - x**3,
      x, 0, L / 2) = 5 * w * L**4 / (384 * E * I)
    marks: 2.5
  - from: equilibrium
    say: >-
      For the slope, add in its place a dummy sagging couple {M_0} at B. It adds {M_0 / L} to the reaction at A, so
      along the whole span
    is: M_1 = (w * L / 2 + M_0 / L) * x - w * x**2 / 2
    marks: 1.5
  - say: Its rate of change with the dummy couple is
    is: m_1 = partial(M_1, M_0) = x / L
  - from: energy
    say: The slope is $\partial U/\partial M_0$ with {M_0} then put to zero
    is: >-
      theta = integral(at(M_1, M_0, 0) * m_1 / (E * I), x, 0, L) = w / (2 * E * I * L) * integral(L * x**2 - x**3, x,
      0, L) = w * L**3 / (24 * E * I)
    marks: 2.5
ask:
  delta_mid: {prompt: the deflection at mid-span, unit: m, positive: down}
  theta: {prompt: the size of the slope at each end, unit: rad, magnitude: true}
agrees_with:
  - template: energy.castigliano-simple-beam
    when: P == 0
    symbols: {w: w, L: L, E: E, I: I}
    results: {delta_mid: delta_mid, theta: theta}
