id: stress.hooke-triaxial-formula
kind: formula
title: Strain under three principal stresses
level: 1
minutes: 5
symbols:
  sigma_1: [90, 200, MPa]
  sigma_2: [30, 85, MPa]
  sigma_3: [-70, 25, MPa]
  E: [70, 210, GPa]
  nu: [0.2, 0.4]
statement: >-
  An isotropic solid, with Young's modulus {E} and Poisson's ratio {nu}, carries principal stresses {sigma_1},
  {sigma_2} and {sigma_3}, tension positive.
figure:
  block: {length: 2, height: 2, depth: 2, x: sigma_1, y: sigma_2, z: [1, '{sigma_3}'], axes: []}
derivation:
  - from: hooke
    say: Acting alone, {sigma_1} stretches the solid in its own direction by
    is: e_1 = sigma_1 / E
  - from: definition
    say: Each of the others, acting alone, shortens it in that direction by {nu} times its own direct strain
    is:
      - e_2 = -nu * sigma_2 / E
      - e_3 = -nu * sigma_3 / E
  - say: The material is linear, so the three effects add
    is: eps_1 = e_1 + e_2 + e_3 = (sigma_1 - nu * (sigma_2 + sigma_3)) / E
ask:
  eps_1: {prompt: 'the strain in the direction of {sigma_1}', convention: extension positive}
agrees_with:
  - template: stress.hooke-triaxial
    symbols: {sigma_1: sigma_x, sigma_2: sigma_y, sigma_3: sigma_z, E: E, nu: nu}
    results: {eps_1: eps_x}
