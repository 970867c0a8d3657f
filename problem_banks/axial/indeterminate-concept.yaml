id: axial.indeterminate-concept
kind: concept
title: Statically indeterminate bars
subtopic: indeterminate-bars
level: 2
minutes: 7
about: statically indeterminate assemblies of elastic bars
question: What makes an assembly of bars statically indeterminate, and how are its forces found?
answer:
  - It has more unknown forces than independent equations of equilibrium.
  - say: Compatibility adds equations, since the changes in length must fit the supports and joints.
    marks: 2
  - say: Hooke's law writes those changes in terms of the forces, and all the equations are solved together.
    marks: 2
right:
  - say: Each redundant force calls for one equation of compatibility.
    why: Equilibrium leaves one equation missing for each redundant.
    group: equations
  - say: Stiffening one of two bars that share a load draws more of the load into it.
    why: At a common movement, force is proportional to stiffness.
    group: share
  - say: A bar made slightly too short can cause stress with no load applied.
    why: The other members resist when it is forced to fit.
    group: fit
  - say: A uniform bar between walls sends more of an axial load to the nearer wall.
    why: The shorter part is the stiffer.
    group: walls
  - say: With fixed supports, doubling every modulus leaves the forces due to a load unchanged.
    why: The shares depend only on the ratios of the stiffnesses.
    group: moduli
  - say: Rods that hold a pivoted rigid bar stretch in proportion to their distances from the pivot.
    why: The bar stays straight as it turns through a small angle.
    group: pivot
wrong:
  - say: Taking moments about a further point supplies the missing equation.
    why: That equation follows from the others. Compatibility is needed.
    group: equations
  - say: Of two bars that stretch equally under a shared load, the more flexible carries more.
    why: The stiffer bar needs more force for the same stretch.
    group: share
  - say: A change of temperature causes stress only when an outside load acts as well.
    why: Redundant supports restrain the expansion, with or without a load.
    group: fit
  - say: A uniform bar between walls sends half of an axial load to each wall, wherever it acts.
    why: The shares follow the stiffnesses of the two parts.
    group: walls
  - say: With fixed supports, doubling every modulus doubles the forces due to a load.
    why: The forces must still balance the same load. It is the movements that halve.
    group: moduli
  - say: Rods that hold a pivoted rigid bar all stretch by the same amount.
    why: The bar turns, so points further from the pivot move more.
    group: pivot
