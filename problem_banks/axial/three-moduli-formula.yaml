id: axial.three-moduli-formula
kind: formula
title: Young's modulus from the bulk and shear moduli
level: 1
minutes: 5
symbols:
  K: [100, 180, GPa]
  G: [40, 80, GPa]
working:
  nu: ''
statement: >-
  An isotropic material has bulk modulus {K} and modulus of rigidity {G}. The relation of each to Young's modulus and
  Poisson's ratio may be assumed.
paper: show
derivation:
  - from: standard
    say: Poisson's ratio {nu} links Young's modulus to the modulus of rigidity
    solve: G = E / (2 * (1 + nu))
    gives: nu = E / (2 * G) - 1
  - from: standard
    say: It also links Young's modulus to the bulk modulus. Put in this value of {nu} and collect the terms in {E}
    solve: E = 3 * K * (1 - 2 * nu)
    gives: E = 9 * K / (1 + 3 * K / G) = 9 * K * G / (3 * K + G)
    marks: 2
ask:
  E: {prompt: Young's modulus, unit: Pa}
agrees_with:
  - template: axial.moduli-from-poisson
    symbols: {K: K, G: G}
    results: {E: E}
