id: axial.moduli-from-poisson
title: Bulk and shear moduli from E and Poisson's ratio
level: 1
minutes: 4
draw:
  E: {range: [65, 215], step: 1, unit: GPa}
  nu: {range: [0.22, 0.36], step: 0.01}
valid: -1 < nu < 0.5
statement: An isotropic elastic material has a Young's modulus of {E} and a Poisson's ratio of {nu}.
steps:
  K: {say: Equal stresses in three directions give the bulk modulus, is: E / (3 * (1 - 2 * nu)), unit: GPa}
  G: {say: Pure shear gives the modulus of rigidity, is: E / (2 * (1 + nu)), unit: GPa}
ask:
  K: {prompt: the bulk modulus}
  G: {prompt: the modulus of rigidity}
slips:
  one-nu: {instead: {K: E / (3 * (1 - nu))}, hint: Each stress causes two lateral strains.}
  sign-in-rigidity: {instead: {G: E / (2 * (1 - nu))}, hint: In pure shear the Poisson strain adds to the direct strain.}
  sign-in-bulk: {instead: {K: E / (3 * (1 + 2 * nu))}, hint: Under equal stresses the Poisson strains oppose the direct strain.}
examples:
  - given: {E: 1.2e5 N/mm^2, nu: 0.25}
    expect: {K: 80 GPa, G: 48 GPa}
