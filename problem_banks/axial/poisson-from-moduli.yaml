id: axial.poisson-from-moduli
title: Poisson's ratio and bulk modulus from E and G
level: 1
minutes: 5
draw:
  E: {range: [65, 215], step: 1, unit: GPa}
  G: {range: [E / 2.72, E / 2.4], step: 0.5, unit: GPa}
valid: E < 3 * G
statement: An isotropic elastic material has a Young's modulus of {E} and a modulus of rigidity of {G}.
steps:
  nu:
    say: Pure shear is equal tension and compression on the diagonals, so Poisson's ratio links the two moduli
    from: E = 2 * G * (1 + nu)
    is: E / (2 * G) - 1
  K:
    say: With Poisson's ratio known, the relation for equal stresses in three directions gives the bulk modulus
    from: E = 3 * K * (1 - 2 * nu)
    is: E / (3 * (1 - 2 * nu))
    unit: GPa
ask:
  nu: {prompt: Poisson's ratio, marks: 2}
  K: {prompt: the bulk modulus, marks: 2}
slips:
  two-dropped:
    instead: {nu: E / G - 1}
    hint: Poisson's ratio cannot exceed one half. Check the relation between the moduli.
  one-nu:
    instead: {K: E / (3 * (1 - nu))}
    hint: 'Each stress causes two lateral strains, so $\nu$ counts twice in the bulk modulus.'
examples:
  - given: {E: 1.2e5 N/mm^2, G: 4.8e4 N/mm^2}
    expect: {nu: 0.25, K: 80 GPa}
  - given: {E: 120 GPa, G: 48 GPa}
    expect: {nu: 0.25, K: 80 GPa}
