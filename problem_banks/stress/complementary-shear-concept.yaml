id: stress.complementary-shear-concept
kind: concept
title: Complementary shear stress
level: 1
minutes: 3
about: complementary shear stress
question: What is complementary shear stress, and why must it exist?
answer:
  - say: >-
      Shear stress on one pair of faces of an element makes a couple, which shear on the perpendicular faces must
      balance.
    marks: 1
  - say: Moment equilibrium makes the two stresses equal in size; both point towards, or both away from, a shared edge.
    marks: 1
right:
  - say: Complementary shear stress is required by the moment equilibrium of an element.
    why: One pair of shear forces is a couple, and only a second pair can balance it.
    group: a
  - say: Complementary shear stresses on perpendicular planes are equal in size.
    why: The two couples are equal, and each is its stress times the element's volume.
    group: b
  - say: The two stresses both point towards, or both away from, their shared edge.
    why: Only then do their couples turn opposite ways.
    group: c
  - say: Shear stress on a section has no component normal to an unloaded boundary.
    why: Such a component would need an equal shear stress on the boundary, which has none.
  - say: A beam under vertical shear force must carry shear stress on its horizontal planes too.
    why: The vertical shear stress on a section needs its complement along the beam.
    group: b
wrong:
  - say: Complementary shear stress follows from Hooke's law, so it ends at yield.
    why: It follows from equilibrium and holds for any material.
    group: a
  - say: On an oblong element, the two shear stresses are in the ratio of the sides.
    why: The forces are in that ratio; the stresses are equal.
    group: b
  - say: The shear stresses on all four faces turn an element in the same sense.
    why: The two pairs make opposite couples.
    group: c
  - say: Complementary shear stress acts on planes at 45° to the applied shear.
    why: It acts on the planes at 90°.
    group: b
  - say: Adding normal stresses to an element makes the two shear stresses unequal.
    why: The normal stresses have no moment about its centre.
