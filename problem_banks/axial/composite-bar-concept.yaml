id: axial.composite-bar-concept
kind: concept
title: Composite bars with members side by side
level: 1
minutes: 3
about: composite bars with members side by side
question: What is a composite bar, and how is an axial load shared among its members?
answer:
  - say: It is made of different materials joined so that they deform together, with equal changes in length.
    marks: 1
  - say: The members' loads add up to the total; for equal lengths, each stress is proportional to the member's modulus.
    marks: 1
right:
  - say: Members of equal length that are joined at both ends have equal strains.
    why: They have the same change in length and the same original length.
    group: a
  - say: Among members of equal length, the one of highest modulus has the highest stress.
    why: The strains are equal, and stress is $E$ times strain.
    group: b
  - say: Members of equal length share the load in proportion to their values of $AE$.
    why: Each force is $AE$ times the common strain.
    group: c
  - say: The forces in the members must add up to the applied load.
    why: That is the equilibrium of an end plate.
    group: d
  - say: Adding another member alongside always reduces the bar's extension under a given load.
    why: It adds to the total stiffness.
  - say: The axial stiffness of the whole bar is the sum of the stiffnesses of its members.
    why: At a common extension the forces add.
    group: a
wrong:
  - say: Members of equal length that are joined at both ends have equal stresses.
    why: The strains are equal; the stresses follow the moduli.
    group: [a, b, c]
  - say: Members of equal length share the load in proportion to their values of $A/E$.
    why: The shares follow the stiffness, $AE$.
    group: c
  - say: Each member carries the whole of the applied load along its length.
    why: That is so for parts in series, not side by side.
    group: d
  - say: The share of load in each member can be found from equilibrium alone.
    why: Compatibility of the changes in length is needed too.
    group: c
  - say: The bar's extension is the sum of the extensions of all its members.
    why: Side by side, each member has the same extension as the bar.
    group: a
  - say: The member with the highest modulus is always the first to reach its allowable stress.
    why: That depends on the allowable stresses as well as the moduli.
