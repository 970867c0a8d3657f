id: energy.deflection-with-shear-formula
kind: formula
title: Deflection of a cantilever from bending and shear
level: 2
minutes: 13
symbols:
  P: [5, 50, kN]
  L: [0.3, 1, m]
  E: [70, 210, GPa]
  G: [25, 85, GPa]
  I: [2000, 9000, cm^4]
  A: [50, 200, cm^2]
working:
  x: m
statement: >-
  A cantilever of length {L} carries a load {P} at its free end. Its rectangular section has area {A}, second moment
  of area {I} and a form factor in shear of 6/5. Young's modulus is {E} and the modulus of rigidity is {G}. Both
  bending and shear are to be counted.
figure:
  beam: {length: L, supports: [{fixed: 0, name: A}], loads: {point: P, at: L, name: B}}
derivation:
  - from: equilibrium
    say: At {x} from the free end the bending moment is hogging
    is: M(x) = -P * x
  - from: energy
    say: A length $\mathrm{d}x$ stores $M^2\,\mathrm{d}x/2EI$ in bending. Sum along the beam
    is: U_b = integral(M**2 / (2 * E * I), x, 0, L) = P**2 * L**3 / (6 * E * I)
    marks: 1.5
  - from: energy
    say: >-
      The shear force is {P} all along, and a length $\mathrm{d}x$ stores the form factor times $P^2\,\mathrm{d}x/2GA$
    is: U_s = 6 / 5 * integral(P**2 / (2 * G * A), x, 0, L) = 3 * P**2 * L / (5 * G * A)
    marks: 2
  - say: The two energies add
    is: U = U_b + U_s = P**2 * L**3 / (6 * E * I) + 3 * P**2 * L / (5 * G * A)
    marks: 0.5
  - from: energy
    say: The work done by the load, as it grows from zero, is all stored
    solve: P * delta / 2 = U
    gives: delta = P * L**3 / (3 * E * I) + 6 * P * L / (5 * G * A)
    marks: 2
ask:
  U: {prompt: the strain energy stored, unit: J}
  delta: {prompt: the deflection of the free end, unit: m, positive: down}
agrees_with:
  - template: energy.deflection-with-shear
    symbols: {P: P, L: L, E: E, G: G, I: b * h**3 / 12, A: b * h}
    results: {U: P * delta / 2, delta: delta}
