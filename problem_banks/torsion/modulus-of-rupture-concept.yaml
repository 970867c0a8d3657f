id: torsion.modulus-of-rupture-concept
kind: concept
title: Modulus of rupture
level: 2
minutes: 3
about: the modulus of rupture
question: What is the modulus of rupture? Is it the true stress at fracture?
answer:
  - say: >-
      It is the nominal stress at fracture, worked out with the elastic formula: $TR/J$ in torsion or $M/Z$ in bending.
    marks: 1
  - say: It is not the true stress, since the material is no longer linear at fracture.
    marks: 1
right:
  - say: It is found by putting the breaking torque or moment into the elastic formula.
    why: That is its definition, although the formula no longer holds at failure.
    group: a
  - say: In torsion of a solid ductile bar, it exceeds the true surface stress at failure.
    why: Yielding evens out the stress, so the core carries more than the elastic formula assumes.
    group: b
  - say: It is expressed in the same unit as stress.
    why: It is a torque or moment divided by a section modulus.
    group: c
  - say: For one material, its value can depend on the shape of the test piece.
    why: How far the true stresses depart from the elastic ones depends on the section.
    group: d
  - say: It is useful for comparing materials tested on pieces of the same size and shape.
    why: The error of the elastic formula is then much the same for each.
  - say: It is often quoted from bending tests on timber, concrete and cast iron.
    why: These are easier to test in bending than in direct tension.
wrong:
  - say: It is the slope of the stress-strain curve at the point of fracture.
    why: Despite its name it is a nominal stress, not a slope.
    group: a
  - say: It is the true stress at the surface of a ductile shaft when it breaks.
    why: The elastic formula no longer holds, so it is only nominal.
    group: [b, d]
  - say: It is the energy absorbed per unit volume up to fracture.
    why: That is the modulus of toughness.
    group: [a, c]
  - say: It is found from the torque at which the surface first yields.
    why: It uses the torque at fracture.
    group: a
  - say: In bending it always equals the material's strength in direct tension.
    why: It is usually higher; for cast iron, nearly twice as high.
    group: d
  - say: It can be used directly as the allowable working stress of a shaft.
    why: It describes failure; a working stress is far lower.
  - say: It can be worked out from Young's modulus and Poisson's ratio.
    why: It is a measure of strength, found only by a test to fracture.
  - say: It must lie below the elastic limit of the material, since it is calculated with an elastic formula.
    why: It describes fracture, which comes at or beyond the elastic limit.
us_edition:
  symbols: {Z: S}
