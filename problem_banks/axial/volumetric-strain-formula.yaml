id: axial.volumetric-strain-formula
kind: formula
title: Volumetric strain under three normal stresses
level: 2
minutes: 9
symbols:
  sx: [60, 150, MPa]
  sy: [20, 90, MPa]
  sz: [10, 60, MPa]
  E: [70, 210, GPa]
  nu: [0.2, 0.4]
working:
  a: m
  b: m
  c: m
latex: {sx: \sigma_x, sy: \sigma_y, sz: \sigma_z}
statement: >-
  A rectangular block of isotropic material, with Young's modulus {E} and Poisson's ratio {nu}, carries normal
  stresses {sx}, {sy} and {sz} parallel to its edges, tension positive. The strains are small.
figure:
  block: {length: 3, height: 2, depth: 1.6, x: sx, y: sy, z: sz}
derivation:
  - from: hooke
    say: Acting alone, each stress would cause a strain in its own direction of
    is:
      - e_x = sx / E
      - e_y = sy / E
      - e_z = sz / E
  - say: Each also shortens the block across its direction by {nu} times that strain. Add the effects along $x$
    is: epsilon_x = e_x - nu * e_y - nu * e_z = (sx - nu * (sy + sz)) / E
  - say: Likewise along $y$ and $z$
    is:
      - epsilon_y = e_y - nu * e_z - nu * e_x = (sy - nu * (sz + sx)) / E
      - epsilon_z = e_z - nu * e_x - nu * e_y = (sz - nu * (sx + sy)) / E
  - from: geometry
    say: >-
      Edges {a}, {b} and {c} change by $a\varepsilon_x$, $b\varepsilon_y$ and $c\varepsilon_z$. To first order the
      volume changes by
    is:
      - V = a * b * c
      - dV = partial(V, a) * a * epsilon_x + partial(V, b) * b * epsilon_y + partial(V, c) * c * epsilon_z = V *
        (epsilon_x + epsilon_y + epsilon_z)
  - from: definition
    say: The volumetric strain is the change in volume over the volume
    is: epsilon_v = dV / V = epsilon_x + epsilon_y + epsilon_z = (sx + sy + sz) * (1 - 2 * nu) / E
ask:
  epsilon_x: {prompt: the strain along $x$, convention: extension positive}
  epsilon_v: {prompt: the volumetric strain, convention: an increase positive}
agrees_with:
  - template: axial.triaxial-block
    symbols: {sx: sigma_x, sy: sigma_y, sz: sigma_z, E: E, nu: nu}
    results: {epsilon_x: epsilon_x, epsilon_v: epsilon_v}
