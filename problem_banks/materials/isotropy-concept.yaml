id: materials.isotropy-concept
kind: concept
title: Homogeneous and isotropic materials
level: 1
minutes: 3
about: homogeneous and isotropic materials
question: Distinguish between a homogeneous material and an isotropic one. Name a material that is not isotropic.
answer:
  - say: A homogeneous material has the same properties at every point.
    marks: 1
  - say: An isotropic one has the same properties in every direction at a point. Timber, or a fibre composite, does not.
    marks: 1
right:
  - say: A homogeneous material has the same properties at every point.
    why: Homogeneity is about position.
    group: a
  - say: An isotropic material has one Young's modulus for every direction.
    why: Isotropy is about direction.
    group: b
  - say: Timber is much stiffer along its grain than across it.
    why: Its fibres run along the grain, so it is not isotropic.
    group: c
  - say: Two independent constants describe a linear elastic, isotropic material.
    why: Any two of the elastic constants fix the others.
    group: d
  - say: A metal of many small, randomly oriented grains behaves as isotropic.
    why: The directions of the grains average out.
wrong:
  - say: A homogeneous material must have the same properties in every direction.
    why: That is isotropy. A single crystal is homogeneous but not isotropic.
    group: a
  - say: An isotropic material is one whose volume does not change under load.
    why: That is an incompressible material.
    group: b
  - say: Straight-grained timber is a good example of an isotropic material.
    why: Its properties along and across the grain differ greatly.
    group: c
  - say: An isotropic material has four independent elastic constants.
    why: Four are in common use, but just two are independent.
    group: d
  - say: A bar is homogeneous if its section is the same throughout.
    why: That makes it prismatic; homogeneity concerns the material.
    group: a
