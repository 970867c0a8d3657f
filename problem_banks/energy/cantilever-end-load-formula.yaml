id: energy.cantilever-end-load-formula
kind: formula
title: Strain energy of a cantilever with an end load
level: 1
minutes: 5
symbols:
  P: [5, 50, kN]
  L: [2, 6, m]
  E: [70, 210, GPa]
  I: [20, 200, cm^4]
working:
  x: m
statement: >-
  A uniform cantilever of length {L} carries a load {P} at its free end. Its Young's modulus is {E} and the second
  moment of area of its section is {I}. Only bending need be counted.
figure:
  beam: {length: L, supports: [{fixed: 0, name: A}], loads: {point: P, at: L, name: B}}
derivation:
  - from: equilibrium
    say: At {x} from the free end the bending moment is hogging
    is: M(x) = -P * x
  - from: energy
    say: A length $\mathrm{d}x$ stores $M^2\,\mathrm{d}x/2EI$ in bending. Sum along the beam
    is: >-
      U = integral(M**2 / (2 * E * I), x, 0, L) = P**2 / (2 * E * I) * integral(x**2, x, 0, L) = P**2 * L**3 / (6 * E
      * I)
    marks: 2
ask:
  U: {prompt: the strain energy stored, unit: J}
agrees_with:
  - template: energy.cantilever-end-load
    symbols: {P: P, L: L, E: E, I: I}
    results: {U: U}
