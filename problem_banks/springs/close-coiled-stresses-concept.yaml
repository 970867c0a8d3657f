id: springs.close-coiled-stresses-concept
kind: concept
title: Stresses in an axially loaded close-coiled spring
level: 1
minutes: 3
about: the stresses in an axially loaded close-coiled spring
question: What stresses act in the wire of a close-coiled helical spring under an axial load?
answer:
  - say: The main one is torsional shear stress, from the torque $WR$ of the load about the wire.
    marks: 1
  - say: The direct shear stress from $W$ is small, and bending is negligible because the helix angle is small.
    marks: 1
right:
  - say: The main stress in the wire is shear stress due to torsion.
    why: The load's moment acts about the axis of the wire.
    group: a
  - say: The torque on the wire is the load times the mean radius of the coil.
    why: The load acts along the coil's axis, one mean radius from the wire.
    group: b
  - say: The shear stress is greatest on the side of the wire facing the coil's axis.
    why: Direct shear and the wire's curvature both add to the torsional stress there.
    group: c
  - say: At a given load, the stress does not depend on the number of coils.
    why: Every turn carries the same torque.
    group: d
  - say: Bending of the wire is neglected because the helix angle is small.
    why: The bending moment is $WR\sin\alpha$, which is then small.
wrong:
  - say: The main stress in the wire of a stretched spring is direct tension.
    why: The wire is twisted; its tension is negligible.
    group: a
  - say: The torque on the wire is the load times the mean diameter of the coil.
    why: The lever arm is the mean radius.
    group: b
  - say: At a given load, doubling the number of coils halves the stress.
    why: Every coil carries the whole load.
    group: d
  - say: The direct shear stress in the wire is usually larger than the torsional one.
    why: It is only $d/(2D)$ times the torsional stress.
    group: a
  - say: The shear stress is greatest at the centre of the wire's cross-section.
    why: Torsional stress is zero there and greatest at the surface.
    group: c
