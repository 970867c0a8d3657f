id: bending.strength-and-rigidity-concept
kind: concept
title: Section modulus and flexural rigidity
level: 1
minutes: 3
about: section modulus and flexural rigidity
question: Distinguish between section modulus and flexural rigidity.
answer:
  - say: >-
      The section modulus $Z = I/y_{\max}$ depends on the section's shape and size alone, and measures strength in
      bending.
    marks: 1
  - say: >-
      The flexural rigidity $EI$ depends on the material too, and measures stiffness: the moment per unit curvature.
    marks: 1
right:
  - say: Flexural rigidity is the bending moment needed to produce unit curvature.
    why: The curvature is $M/(EI)$.
    group: a
  - say: Changing a beam from steel to aluminium alters $EI$ but leaves $Z$ the same.
    why: $Z$ depends on the shape alone, while $E$ belongs to the material.
    group: b
  - say: Two steel beams can have equal section moduli but different flexural rigidities.
    why: $I = Zy$, so the deeper of the two is the stiffer.
    group: c
  - say: The section modulus governs stress, while the flexural rigidity governs deflection.
    why: The stress is $M/Z$, and the curvature is $M/(EI)$.
    group: d
  - say: Flexural rigidity has the unit N·m², since it is a stress times a length to the fourth power.
    why: N/m² times m⁴ is N·m².
    group: a
wrong:
  - say: Flexural rigidity is the greatest moment that a beam can carry without yielding.
    why: It measures stiffness, not strength.
    group: [a, d]
  - say: The section modulus of a beam rises in proportion to its Young's modulus.
    why: It depends only on the geometry.
    group: b
  - say: Changing from mild steel to high-strength steel greatly raises the flexural rigidity.
    why: All steels have nearly the same $E$.
  - say: Doubling the depth of a rectangle raises $Z$ and $EI$ by the same factor.
    why: $Z$ grows fourfold and $EI$ eightfold.
    group: c
  - say: Flexural rigidity is the product of Young's modulus and the area of the section.
    why: That is the axial rigidity; flexural rigidity is $EI$.
    group: a
us_edition:
  symbols: {Z: S}
  replace:
    N·m²: lb·in²
    N/m² times m⁴: lb/in² times in⁴
