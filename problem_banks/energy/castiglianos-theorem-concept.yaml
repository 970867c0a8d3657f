id: energy.castiglianos-theorem-concept
kind: concept
title: Castigliano's second theorem
level: 2
minutes: 8
about: Castigliano's second theorem
question: >-
  State Castigliano's second theorem. Explain how it is applied to a beam, at a point where no load acts, and to a
  redundant reaction.
answer:
  - say: >-
      In a linearly elastic body, the partial derivative of the strain energy with respect to a load is the displacement
      along that load: $\delta = \partial U/\partial P$.
    marks: 2
  - say: >-
      For a beam this is $\int \frac{M}{EI}\frac{\partial M}{\partial P}\,dx$; a couple gives a rotation in the same
      way.
    marks: 1
  - say: Where no load acts, add a dummy load and set it to zero after differentiating.
    marks: 1
  - say: For a redundant reaction at a rigid support, the derivative is zero.
    marks: 1
right:
  - say: The derivative of the strain energy with respect to a load is the movement along it.
    why: In a linear structure, a small rise in one load adds energy equal to that rise times its movement.
    group: a
  - say: A dummy load is set to zero only after the differentiation has been done.
    why: If it were zero first, the energy would not depend on it.
    group: b
  - say: For a redundant reaction $R$ at a rigid support, $\partial U/\partial R = 0$.
    why: That derivative is the movement of the support.
  - say: Differentiating the strain energy with respect to a couple gives a rotation.
    why: A couple does its work through a rotation.
    group: d
  - say: To give a deflection, the energy must be taken as a function of the loads.
    why: The derivative is taken with respect to one load while the others are held constant.
wrong:
  - say: A dummy load is set to zero before the strain energy is differentiated.
    why: It would vanish from the energy, leaving nothing to differentiate.
    group: b
  - say: In terms of strain energy, the theorem holds for non-linear materials too.
    why: For those the complementary energy must be used.
  - say: The derivative of the energy with respect to a load is the structure's greatest deflection.
    why: It is the displacement at that load, along its line.
    group: [a, d]
  - say: The theorem cannot be used to find the deflection of a point that has no load.
    why: A dummy load is added there.
    group: b
  - say: If two loads are both called $P$, then $\partial U/\partial P$ is the movement of either one.
    why: It is the sum of their two movements.
