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
  states:
    say: >-
      Each modulus comes from applying Hooke's law, with Poisson's ratio $\nu$, to one state of stress
    figure:
      panels:
        - block: {length: 1, height: 1, depth: 1, x: [1, $\sigma$], y: [1, $\sigma$], z: [1, $\sigma$], axes: []}
          caption: For the bulk modulus
        - {element: {txy: [1, $\tau$], axes: false}, caption: For the modulus of rigidity}
  K:
    say: >-
      Equal stresses $\sigma$ in three directions give a volumetric strain of $3\sigma(1 - 2\nu)/E$, which is $\sigma/K$
    is: E / (3 * (1 - 2 * nu))
    unit: GPa
  G:
    say: "Pure shear $\\tau$ strains a diagonal by $\\tau(1 + \\nu)/E$, which is half the shear strain $\\tau/G$"
    is: E / (2 * (1 + nu))
    also: 3 * K * E / (9 * K - E)
    unit: GPa
ask:
  K: {prompt: the bulk modulus}
  G: {prompt: the modulus of rigidity}
slips:
  one-nu:
    instead: {K: E / (3 * (1 - nu))}
    hint: 'Each stress causes two lateral strains, so $\nu$ counts twice in the bulk modulus.'
  sign-in-rigidity:
    instead: {G: E / (2 * (1 - nu))}
    hint: In pure shear the Poisson strain adds to the direct strain. Check the sign.
  sign-in-bulk:
    instead: {K: E / (3 * (1 + 2 * nu))}
    hint: Under equal stresses the Poisson strains oppose the direct strain. Check the sign.
examples:
  - given: {E: 1.2e5 N/mm^2, nu: 0.25}
    expect: {K: 80 GPa, G: 48 GPa}
