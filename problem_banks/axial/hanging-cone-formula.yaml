id: axial.hanging-cone-formula
kind: formula
title: Extension of a cone under its own weight
level: 2
minutes: 9
symbols:
  w: [25, 90, kN/m^3]
  L: [2, 6, m]
  E: [70, 210, GPa]
working:
  x: m
  D: [1, 2, m]
statement: >-
  A solid cone of length {L} hangs point downward from its base and carries only its own weight. Its material weighs
  {w} per unit volume and has Young's modulus {E}.
figure:
  alt: A cone of length {L} hangs point downward from a ceiling.
  size: [200, 150]
  draw:
    - polygon: {through: [[-0.6, 0], [0.6, 0], [0, -3]], fill: light}
    - ground: [[1, 0], [-1, 0]]
    - dimension: {from: [0.6, 0], to: [0, -3], side: right, label: '{L}'}
derivation:
  - from: geometry
    say: Let the base have diameter {D}. By similar triangles, the section at {x} above the point has area
    is: A(x) = pi / 4 * (D * x / L)**2
  - from: equilibrium
    say: That section holds up the cone below it, whose volume is a third of its base times its height
    is:
      - F(x) = w * A * x / 3
      - sigma(x) = F / A = w * x / 3
    marks: 1.5
  - from: hooke
    say: A slice of length $\mathrm{d}x$ there stretches by $\varepsilon\,\mathrm{d}x$, where
    is: epsilon(x) = sigma / E = w * x / (3 * E)
  - from: compatibility
    say: Add the extensions of all the slices
    is: delta = integral(epsilon, x, 0, L) = w * L**2 / (6 * E)
    marks: 1.5
ask:
  delta: {prompt: the extension of the cone, unit: m}
agrees_with:
  - template: axial.hanging-cone
    symbols: {w: rho * 9.81 m/s^2, L: L, E: E}
    results: {delta: delta}
