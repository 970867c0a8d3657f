id: statics.idealised-bodies-concept
kind: concept
title: Particles, rigid bodies and fluids
level: 1
minutes: 3
about: particles, rigid bodies and fluids
question: Distinguish between a particle, a rigid body and a fluid.
answer:
  - say: A particle has mass but negligible size.
    marks: 0.5
  - say: A rigid body keeps its size and shape under load.
    marks: 0.5
  - say: A fluid goes on deforming under any shear stress, however small.
    marks: 1
right:
  - say: A particle has mass, but its size is neglected in the problem at hand.
    why: All the forces on it can then be taken to act at one point.
    group: a
  - say: The distance between any two points of a rigid body never changes.
    why: >-
      That is what rigid means: the body may move, but it does not deform.
    group: b
  - say: A fluid such as water keeps deforming for as long as a shear stress acts.
    why: A fluid at rest can carry no shear stress, which is what sets it apart from a solid.
    group: c
  - say: A planet may be treated as a particle when its orbit is being found.
    why: Its diameter is tiny beside the size of the orbit.
    group: d
  - say: No real solid is perfectly rigid, since every material deforms under load.
    why: Every material has a finite modulus; rigidity is a model for when the deformation is too small to matter.
wrong:
  - say: A particle is a body whose mass and size are both taken as zero.
    why: It keeps its mass; only its size is neglected.
    group: a
  - say: A rigid body is one that returns to its shape after being deformed.
    why: That is an elastic body; a rigid one does not deform.
    group: b
  - say: Water at rest can sustain a small shear stress without flowing.
    why: A fluid at rest carries no shear stress.
    group: c
  - say: Only bodies that are physically tiny may be treated as particles.
    why: What matters is whether size affects the problem.
    group: d
  - say: A fluid cannot carry compressive stress, since it has no fixed shape.
    why: It carries compression as pressure.
  - say: A body that is treated as rigid cannot be moved by any force, however large it may be.
    why: It can move and turn; it just does not deform.
