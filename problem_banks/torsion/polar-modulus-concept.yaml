id: torsion.polar-modulus-concept
kind: concept
title: Polar modulus
level: 1
minutes: 3
about: the polar modulus
question: Define the polar modulus of a shaft and say how it is used.
answer:
  - say: It is the polar second moment over the outside radius, $Z_p = J/R$; for a solid shaft, $\pi D^3/16$.
    marks: 1
  - say: The torque is the polar modulus times the greatest shear stress.
    marks: 1
right:
  - say: The polar modulus is the polar second moment divided by the outside radius.
    why: That is its definition, $J/R$.
    group: a
  - say: A solid shaft of diameter $D$ has a polar modulus of $\pi D^3/16$.
    why: Divide $J = \pi D^4/32$ by $D/2$.
    group: b
  - say: The torque on an elastic shaft is its polar modulus times its greatest shear stress.
    why: This is the torsion formula, $\tau = TR/J$, rearranged.
    group: c
  - say: A round shaft's polar modulus is twice its section modulus in bending.
    why: For a circle $J = 2I$, and both are divided by the same radius.
    group: d
  - say: Boring out the core of a shaft lowers its polar modulus by a smaller fraction than its area.
    why: The modulus loses the fraction $(d/D)^4$, and the area $(d/D)^2$.
    group: e
wrong:
  - say: The polar modulus of a thick tube is its polar second moment divided by the inside radius.
    why: The divisor is the outside radius, where the stress is greatest.
    group: a
  - say: A solid shaft of diameter $D$ has a polar modulus of $\pi D^3/32$.
    why: That is its section modulus in bending.
    group: [b, d]
  - say: A hollow shaft of diameters $D$ and $d$ has a polar modulus of $\pi(D^3 - d^3)/16$.
    why: It is $\pi(D^4 - d^4)/(16D)$.
  - say: The polar modulus is a property of the material, like the shear modulus.
    why: It depends only on the section.
    group: a
  - say: The twist per unit length of a shaft is its torque divided by its polar modulus.
    why: That quotient is the greatest shear stress.
    group: c
  - say: Two round shafts of equal area must have the same polar modulus, since they contain the same material.
    why: A hollow one has the larger modulus.
    group: e
us_edition:
  symbols: {Z: S}
