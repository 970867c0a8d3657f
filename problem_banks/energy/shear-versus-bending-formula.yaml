id: energy.shear-versus-bending-formula
kind: formula
title: Strain energies of shear and bending compared
level: 2
minutes: 13
symbols:
  w: [2, 20, kN/m]
  L: [2, 6, m]
  a: [80, 250, mm]
  E: [70, 210, GPa]
  G: [25, 85, GPa]
working:
  x: m
latex: {ratio: r}
statement: >-
  A cantilever of length {L} has a square section of side {a}, Young's modulus {E} and modulus of rigidity {G}. It
  carries a load {w} per unit length over its whole length. The form factor of the section in shear is 6/5.
figure:
  panels:
    - beam: {length: L, supports: [{fixed: 0, name: A}], points: {B: L}, loads: {udl: w}}
    - {caption: Section, size: [60, 60], section: {shape: rectangle, width: a, depth: a}}
derivation:
  - from: standard
    say: For the square section
    is:
      - A = a**2
      - I = a**4 / 12
    marks: 0.5
  - from: equilibrium
    say: At {x} from the free end the shear force is
    is: V(x) = w * x
    marks: 0.5
  - from: energy
    say: A length $\mathrm{d}x$ stores the form factor times $V^2\,\mathrm{d}x/2GA$ in shear. Sum along the beam
    is: U_s = 6 / 5 * integral(V**2 / (2 * G * A), x, 0, L) = w**2 * L**3 / (5 * G * a**2)
    marks: 2
  - from: equilibrium
    say: At {x} from the free end, the load {w * x} acts at {x / 2} from the section and gives a hogging moment
    is: M(x) = -w * x**2 / 2
  - from: energy
    say: A length $\mathrm{d}x$ stores $M^2\,\mathrm{d}x/2EI$ in bending. Sum along the beam
    is: U_b = integral(M**2 / (2 * E * I), x, 0, L) = w**2 * L**5 / (40 * E * I) = 3 * w**2 * L**5 / (10 * E * a**4)
    marks: 2
  - say: The ratio is small unless the beam is short and deep
    is: ratio = U_s / U_b = 2 * E * a**2 / (3 * G * L**2)
ask:
  U_s: {prompt: the strain energy of shear, unit: J}
  ratio: {prompt: the strain energy of shear divided by that of bending}
agrees_with:
  - template: energy.shear-versus-bending
    symbols: {w: w, L: L, a: h, E: E, G: G}
    results: {U_s: U_s * b / h, ratio: ratio}
