id: bending.modulus-and-ratio-concept
kind: concept
title: Section modulus and the modular ratio
level: 1
minutes: 3
about: the section modulus and the modular ratio
question: Define section modulus and modular ratio.
answer:
  - say: The section modulus is $Z = I/y_{\max}$; the moment of resistance is the allowable stress times $Z$.
    marks: 1
  - say: The modular ratio is the ratio of the Young's moduli of two materials that act together.
    marks: 1
right:
  - say: A beam's moment of resistance is its allowable stress times its section modulus.
    why: This is $\sigma = M/Z$, with the stress at its limit.
    group: a
  - say: The section modulus has the unit of length cubed, and the modular ratio has none.
    why: One is $I/y$, and the other is one Young's modulus over another.
    group: b
  - say: The modular ratio depends only on the materials, not on their shapes.
    why: It is the ratio of their Young's moduli.
    group: c
  - say: Doubling the width of a rectangular beam doubles its section modulus.
    why: The modulus $bd^2/6$ is proportional to the width.
    group: d
  - say: A transformed section is formed by scaling one material's width by the modular ratio.
    why: Each layer then carries the same force, at the same distance from the axis.
wrong:
  - say: The modular ratio is the ratio of the section moduli of two joined beams.
    why: It is the ratio of their Young's moduli.
    group: c
  - say: The section modulus is an elastic constant, measured in the same unit as stress.
    why: It is a geometric property, in mm³.
    group: b
  - say: A beam's moment of resistance is its Young's modulus times its section modulus.
    why: It is the allowable stress times the section modulus.
    group: a
  - say: The modular ratio is the ratio of the allowable stresses of two materials.
    why: It compares stiffness, not strength.
    group: c
  - say: A plank has the same section modulus whether it is laid flat or on edge.
    why: $Z = bd^2/6$ is larger on edge.
    group: d
  - say: Two sections of equal area must have equal section moduli, since they hold the same material.
    why: The modulus depends on how the area is spread over the depth.
    group: d
us_edition:
  symbols: {Z: S}
  replace:
    mm³: in³
