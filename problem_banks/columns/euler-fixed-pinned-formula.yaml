id: columns.euler-fixed-pinned-formula
kind: formula
title: Euler load of a column fixed at one end and pinned at the other
level: 3
minutes: 13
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
  H: [1, 2, kN]
statement: >-
  A slender, straight column of length {L} is built in at its foot and pinned at its top, and carries an axial thrust
  $P$. Its Young's modulus is {E} and the least second moment of area of its section is {I}. The least positive root
  of $\tan u = u$ is 4.493; as is customary, take its square to be $2\pi^2$.
method: starting from the differential equation of bending
figure:
  column: {length: L, load: [1, $P$], ends: fixed-pinned, buckled: true}
derivation:
  - from: equilibrium
    say: >-
      Write the thrust in terms of a constant {k}. The fixing moment at the foot calls for a sideways force {H} at the
      pin. Where the deflection is {y}, at {x} from the foot, the bending moment is {M}
    is:
      - P = k**2 * E * I
      - M = H * (L - x) - P * y
    marks: 1.5
  - from: standard
    say: Put this into the equation of bending, and solve it
    solve: E * I * derivative(y, x, 2) = M
    gives: y(x) = C_1 * cos(k * x) + C_2 * sin(k * x) + H * (L - x) / P
    marks: 1.5
  - from: boundary
    say: The deflection and slope are zero at the foot
    solve:
      - y(0) = 0
      - at(derivative(y, x), x, 0) = 0
    gives:
      - C_1 = -H * L / P
      - C_2 = H / (P * k)
    marks: 1.5
  - say: The deflection at the top is then
    is: y_L = y(L) = H / (P * k) * (sin(k * L) - k * L * cos(k * L))
    marks: 0.5
  - from: boundary
    say: It is zero and {H} is not, so $\tan kL = kL$. The least root gives the least load
    solve: y_L = 0
    gives: k = 4.493 / L
    above: 0
    within: 0.0001
  - say: The buckling load is about that of a pin-ended column of length {L / sqrt(2)}
    is: P_cr = k**2 * E * I = 4.493**2 * E * I / L**2 = 2 * pi**2 * E * I / L**2
    within: 0.025
ask:
  P_cr: {prompt: the buckling load, unit: N}
agrees_with:
  - template: columns.euler-load
    when: 0.69 < K < 0.72
    symbols: {E: E, I: 'b * h * min(b, h)**2 / 12', L: L}
    results: {P_cr: P_cr * 2 * K**2}
