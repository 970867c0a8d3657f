id: axial.elasticity-concept
kind: concept
title: Elasticity
level: 1
minutes: 3
about: elasticity
question: What is meant by elasticity, and by the elastic limit?
answer:
  - say: Elasticity is the property by which a body regains its size and shape when the load is removed.
    marks: 1
  - say: The elastic limit is the greatest stress for which it does so; beyond that a permanent set remains.
    marks: 1
right:
  - say: An elastic body regains its size and shape once the load is removed.
    why: That is what elastic means.
    group: a
  - say: A bar stressed beyond its elastic limit keeps a permanent set after unloading.
    why: The plastic part of the strain is not recovered.
    group: b
  - say: A material can be elastic even though its stress-strain curve is not straight.
    why: Elasticity asks only for recovery; rubber recovers along a curve.
  - say: A steel bar unloaded after yielding still recovers the elastic part of its strain.
    why: It unloads along a line of slope $E$.
    group: c
  - say: Every structural metal has a limit beyond which it is no longer fully elastic.
    why: At some stress it must yield or break.
    group: b
wrong:
  - say: A material is called elastic when it stretches a long way before breaking.
    why: That is ductility or extensibility; elasticity is recovery on unloading.
    group: a
  - say: The elastic limit is the stress at which a ductile bar breaks in two.
    why: It is the stress beyond which some strain is permanent.
    group: b
  - say: Once a steel bar has yielded, none of its strain is recovered on unloading.
    why: The elastic part, stress over modulus, is still recovered.
    group: c
  - say: Of two materials, the one with the higher modulus must have the higher elastic limit.
    why: Stiffness and elastic limit are independent properties.
  - say: Glass shows no elasticity, because it breaks without yielding.
    why: Glass is elastic almost up to fracture.
    group: a
  - say: Steel can usually be stretched by about 5 % and still recover fully.
    why: Its elastic strain is a fraction of 1 %.
