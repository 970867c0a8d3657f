id: statics.mass-and-force-concept
kind: concept
title: Mass and force
level: 1
minutes: 3
about: mass and force
question: Define mass and force.
answer:
  - say: Mass measures inertia, a body's resistance to a change in its motion.
    marks: 1
  - say: A force is an action that tends to change a body's motion; it has a size, a direction and a line of action.
    marks: 1
right:
  - say: Mass is a measure of a body's resistance to a change in its motion.
    why: By $F = ma$, a greater mass gains less acceleration from the same force.
    group: a
  - say: A body has the same mass on the Moon as on the Earth, but less weight.
    why: Mass belongs to the body, while weight is mass times the local $g$, which is less on the Moon.
    group: b
  - say: Two forces of equal size and direction can have different effects on one body.
    why: On different lines of action they have different moments.
    group: c
  - say: A force of 1 N gives a free mass of 1 kg an acceleration of 1 m/s².
    why: The units are defined so that $F = ma$ holds with no other factor.
    group: d
  - say: The kilonewton is a unit of force, whereas the tonne is a unit of mass.
    why: One measures a push or a pull, and the other an amount of inertia.
wrong:
  - say: The mass of a body is the force with which the Earth attracts it.
    why: That is its weight.
    group: [a, b]
  - say: A force on a rigid body is fully specified by its size and direction.
    why: Its line of action is needed too.
    group: c
  - say: A mass of 1 kg has a weight of 1 N at the surface of the Earth.
    why: It weighs about 9.81 N.
    group: d
  - say: A body far out in space has no inertia, because it has no weight.
    why: Inertia depends on mass, which is unchanged.
    group: a
  - say: Mass is a vector quantity that points towards the centre of the Earth.
    why: Mass is a scalar; weight is the vector.
  - say: Any force on a body must set it moving, even when other forces act on it as well.
    why: Only a net force changes the motion.
us_edition:
  replace:
    1 N: 1 lb
    1 kg: 1 slug
    1 m/s²: 1 ft/s²
    kilonewton: kip
    tonne: slug
    9.81 N: 32.2 lb
