id: springs.leaf-formula
kind: formula
title: Stress and deflection of a leaf spring
level: 2
minutes: 13
symbols:
  W: [2, 10, kN]
  L: [0.6, 1.2, m]
  b: [50, 90, mm]
  t: [6, 12, mm]
  n: [4, 12]
  E: [70, 210, GPa]
working:
  x: m
statement: >-
  A semi-elliptic leaf spring of span {L} has {n} plates, each {b} wide and {t} thick, of Young's modulus {E}. Their
  lengths are graduated so that the stress is the same all along. It carries a central load {W}. Friction between the
  plates is negligible.
figure:
  leaf: {span: L, load: W}
derivation:
  - from: equilibrium
    say: Each end carries half the load, so the moment at the centre is
    is: M = W / 2 * (L / 2) = W * L / 4
  - from: standard
    say: The plates bend separately, each with section modulus {Z}, and share this moment equally
    is: Z = b * t**2 / 6
    solve: n * sigma * Z = M
    gives: sigma = 3 * W * L / (2 * n * b * t**2)
    marks: 2
  - from: standard
    say: The stress is the same all along, so by the bending equation the change of curvature is too
    is: kappa = 2 * sigma / (E * t) = 3 * W * L / (n * E * b * t**3)
    marks: 1.5
  - from: geometry
    say: The slope is zero at the centre, and changes by {kappa * x} at {x} from it. Sum this out to an end
    is: delta = integral(kappa * x, x, 0, L / 2) = kappa * L**2 / 8 = 3 * W * L**3 / (8 * n * E * b * t**3)
    marks: 2.5
ask:
  sigma: {prompt: the greatest bending stress, unit: Pa, magnitude: true}
  delta: {prompt: the central deflection, unit: m, magnitude: true}
agrees_with:
  - template: springs.leaf-number-of-plates
    symbols: {W: W, L: L, b: b, t: t, n: n_exact, E: E}
    results: {sigma: sigma}
  - template: springs.leaf-number-of-plates
    symbols: {W: W, L: L, b: b, t: t, n: n, E: E}
    results: {delta: delta}
us_edition:
  symbols: {Z: S}
