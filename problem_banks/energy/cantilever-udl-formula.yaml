id: energy.cantilever-udl-formula
kind: formula
title: Strain energy of a cantilever with a uniform load
level: 1
minutes: 5
symbols:
  w: [2, 20, kN/m]
  L: [2, 6, m]
  E: [70, 210, GPa]
  I: [20, 200, cm^4]
working:
  x: m
statement: >-
  A uniform cantilever of length {L} carries a load {w} per unit length over its whole length. Its Young's modulus is
  {E} and the second moment of area of its section is {I}.
figure:
  beam: {length: L, supports: [{fixed: 0, name: A}], points: {B: L}, loads: {udl: w}}
derivation:
  - from: equilibrium
    say: At {x} from the free end, the load {w * x} acts at {x / 2} from the section and gives a hogging moment
    is: M(x) = -w * x**2 / 2
  - from: energy
    say: A length $\mathrm{d}x$ stores $M^2\,\mathrm{d}x/2EI$ in bending. Sum along the beam
    is: >-
      U_b = integral(M**2 / (2 * E * I), x, 0, L) = w**2 / (8 * E * I) * integral(x**4, x, 0, L) = w**2 * L**5 / (40 *
      E * I)
    marks: 2
ask:
  U_b: {prompt: the strain energy of bending, unit: J}
agrees_with:
  - template: energy.shear-versus-bending
    symbols: {w: w, L: L, E: E, I: b * h**3 / 12}
    results: {U_b: U_b}
