id: axial.bulk-modulus-formula
kind: formula
title: Bulk modulus from Young's modulus and Poisson's ratio
level: 2
minutes: 9
symbols:
  E: [70, 210, GPa]
  nu: [0.2, 0.4]
working:
  sigma: [10, 100, MPa]
  a: [1, 2, m]
statement: >-
  An isotropic material has Young's modulus {E} and Poisson's ratio {nu}. A cube of it carries the same normal stress
  {sigma} on every face.
figure:
  block: {length: 2, height: 2, depth: 2, x: sigma, y: sigma, z: sigma, axes: []}
derivation:
  - from: hooke
    say: >-
      Let a cube carry a tensile stress {sigma} on every face. Each edge is stretched by the stress along it and
      shortened by the other two
    is: epsilon = sigma / E - nu * sigma / E - nu * sigma / E = sigma * (1 - 2 * nu) / E
  - from: geometry
    say: An edge {a} grows by $a\varepsilon$, so to first order the volume grows by
    is:
      - V = a**3
      - dV = derivative(V, a) * a * epsilon = 3 * a**3 * epsilon
    marks: 1.5
  - from: definition
    say: The volumetric strain is the change in volume over the volume
    is: epsilon_v = dV / V = 3 * sigma * (1 - 2 * nu) / E
  - from: definition
    say: The bulk modulus is the stress over the volumetric strain
    is: K = sigma / epsilon_v = E / (3 * (1 - 2 * nu))
    marks: 1.5
ask:
  K: {prompt: the bulk modulus, unit: Pa}
agrees_with:
  - template: axial.moduli-from-poisson
    symbols: {E: E, nu: nu}
    results: {K: K}
