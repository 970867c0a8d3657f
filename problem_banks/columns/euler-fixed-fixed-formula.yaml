id: columns.euler-fixed-fixed-formula
kind: formula
title: Euler load of a column with both ends fixed
level: 3
minutes: 18
symbols:
  E: [70, 210, GPa]
  I: [20, 200, cm^4]
  L: [2, 6, m]
working:
  x: m
  y: m
  k: 1/m
  C_1: m
  C_2: m
  M_0: [1, 2, kN*m]
statement: >-
  A slender, straight column of length {L} is built in at both ends and carries an axial thrust $P$. Its Young's
  modulus is {E} and the least second moment of area of its section is {I}.
method: starting from the differential equation of bending
figure:
  column: {length: L, load: [1, $P$], ends: fixed-fixed, buckled: true}
derivation:
  - from: definition
    say: For short, write the thrust in terms of a constant {k}
    is: P = k**2 * E * I
    marks: 0.5
  - from: equilibrium
    say: >-
      In the buckled shape each end gives a fixing moment {M_0}. Where the deflection is {y}, at {x} from the foot,
      the bending moment is
    is: M = M_0 - P * y
    marks: 1.5
  - from: standard
    say: Put this into the equation of bending, and solve it
    solve: E * I * derivative(y, x, 2) = M
    gives: y(x) = C_1 * cos(k * x) + C_2 * sin(k * x) + M_0 / P
    marks: 2.5
  - from: boundary
    say: The deflection and slope are zero at the foot
    solve:
      - y(0) = 0
      - at(derivative(y, x), x, 0) = 0
    gives:
      - C_1 = -M_0 / P
      - C_2 = 0
    marks: 2
  - from: boundary
    say: >-
      The deflection is zero at the top too. {M_0} is not zero, so $\cos kL = 1$; the least root gives the least load,
      and makes the slope there zero as well
    is: y(x) = M_0 / P * (1 - cos(k * x))
    solve: y(L) = 0
    gives: k = 2 * pi / L
    above: 0
    marks: 2.5
  - say: The buckling load is that of a pin-ended column half as long
    is: P_cr = k**2 * E * I = 4 * pi**2 * E * I / L**2
ask:
  P_cr: {prompt: the buckling load, unit: N}
agrees_with:
  - template: columns.euler-load
    when: K == 0.5
    symbols: {E: E, I: 'b * h * min(b, h)**2 / 12', L: L}
    results: {P_cr: P_cr}
