id: statics.applied-forces-concept
kind: concept
title: Applied and non-applied forces
level: 1
minutes: 3
about: applied and non-applied forces
question: Distinguish between applied and non-applied forces, with an example of each.
answer:
  - say: Applied forces are put on a body from outside at points of contact, such as the pull of a rope.
    marks: 1
  - say: Non-applied forces, such as the body's own weight, act without being put on it.
    marks: 1
right:
  - say: The pull of a rope tied to a crate is a contact force applied from outside.
    why: The rope is another body, and acts only where it touches the crate.
    group: a
  - say: A body's own weight acts on it without anything having to touch it.
    why: Gravity is a body force, which acts at a distance.
    group: b
  - say: Self-weight is spread through the whole volume of a body.
    why: Gravity pulls on every particle; one force at the centre of gravity is only their resultant.
    group: c
  - say: Self-weight enters the equations of equilibrium just as an applied load does.
    why: It is an external force, exerted by the Earth.
    group: d
  - say: The push of the wind on a wall is a surface force, since it acts only by contact.
    why: The air presses on the face of the wall, and not on the material inside it.
    group: e
wrong:
  - say: Self-weight is an internal force, so it cancels out of the equations of equilibrium.
    why: It is exerted by the Earth and is external to the body.
    group: d
  - say: A body's weight acts on it only while it rests on a support.
    why: Gravity acts with or without contact.
    group: b
  - say: A force counts as applied only if it sets the body in motion.
    why: Loads on a structure at rest are applied forces too.
    group: a
  - say: Self-weight is a contact force that acts over the base of a body.
    why: The force on the base is the support's reaction.
    group: [c, b]
  - say: A beam with no applied loads on it has no reactions at its supports, however heavy it is.
    why: The supports still carry its own weight.
  - say: A load spread over a surface is usually classed as a body force.
    why: It is a surface force; a body force acts throughout the volume.
    group: e
