id: deflection.simple-udl-formula
kind: formula
title: Deflection of a simply supported beam with a uniform load
level: 2
minutes: 18
symbols:
  w: [2, 20, kN/m]
  L: [2, 6, m]
  E: [70, 210, GPa]
  I: [20, 200, cm^4]
working:
  x: m
  C_1: N*m^2
  C_2: N*m^3
statement: >-
  A uniform beam AB of span {L} is simply supported at its ends and carries a load {w} per unit length over the whole
  span. Its Young's modulus is {E} and the second moment of area of its section is {I}.
method: by double integration
figure:
  beam: {length: L, supports: {pin: 0, roller: L}, points: {A: 0, B: L}, loads: {udl: w}, deflected: true}
derivation:
  - from: equilibrium
    say: By symmetry each support carries half the load
    is: R_A = w * L / 2
    marks: 0.5
  - from: equilibrium
    say: The sagging moment at {x} from A is
    is: M(x) = R_A * x - w * x * (x / 2) = w * L * x / 2 - w * x**2 / 2
    marks: 1.5
  - from: standard
    say: With $y$ downward, $EI\,y'' = -M$. Integrate for the slope $\theta$, and again for the deflection
    is:
      - EItheta(x) = integral(-M, x) + C_1 = -w * L * x**2 / 4 + w * x**3 / 6 + C_1
      - EIy(x) = integral(EItheta, x) + C_2 = -w * L * x**3 / 12 + w * x**4 / 24 + C_1 * x + C_2
    marks: 2.5
  - from: boundary
    say: The deflection is zero at both supports
    solve:
      - EIy(0) = 0
      - EIy(L) = 0
    gives:
      - C_1 = w * L**3 / 24
      - C_2 = 0
    marks: 2
  - say: The slope is greatest at the supports, where the moment is zero
    is: theta = EItheta(0) / (E * I) = w * L**3 / (24 * E * I)
    marks: 1.5
  - say: By symmetry the deflection is greatest at mid-span
    is: y_max = EIy(L / 2) / (E * I) = w * L**4 / (E * I) * (-1 / 96 + 1 / 384 + 1 / 48) = 5 * w * L**4 / (384 * E * I)
    marks: 2
ask:
  theta: {prompt: the size of the greatest slope, unit: rad, magnitude: true}
  y_max: {prompt: the greatest deflection, unit: m, positive: down}
