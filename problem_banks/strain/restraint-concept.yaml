id: strain.restraint-concept
kind: concept
title: Stress and strain in a restrained body
subtopic: generalised-hooke
level: 2
minutes: 4
about: a body that is stopped from straining in some direction
question: >-
  A block is compressed along one axis, and rigid walls stop it from spreading along a second. Explain how the stress
  from the walls is found, and what it does to the stiffness.
answer:
  - say: >-
      Set the strain towards the walls to zero in the generalised Hooke's law. The walls then press with Poisson's ratio
      times the applied stress.
    marks: 1
  - say: That stress opposes the shortening, so the block is stiffer than a free one.
    marks: 1
right:
  - say: A direction can carry stress while it has no strain.
    why: A restraint supplies the stress that cancels the Poisson or thermal strain.
    group: a
  - say: A steel bar in simple tension has strain across it but no stress across it.
    why: It contracts freely by Poisson's effect.
    group: b
  - say: Side walls make a compressed metal block shorten less than a free one.
    why: Their pressure lengthens it by Poisson's effect.
    group: c
  - say: Even warming of a free, uniform block gives strain without stress.
    why: Nothing resists the expansion.
    group: d
  - say: Under two tensions at right angles, each lessens the strain along the other.
    why: Each causes a Poisson contraction across itself.
    group: e
wrong:
  - say: A direction that has no strain must be free of stress too.
    why: The restraint that prevents the strain causes a stress.
    group: a
  - say: A steel bar that gets thinner in simple tension has a compressive stress across it.
    why: Its sides are free, so there is no stress across it.
    group: b
  - say: Side walls make a compressed metal block shorten more than a free one.
    why: They stop it from spreading, which makes it stiffer.
    group: c
  - say: Even warming of a free, isotropic block gives it a shear strain.
    why: It grows equally in all directions, so its angles are kept.
    group: d
  - say: Under two tensions at right angles, each stress is the modulus times its own strain.
    why: Each strain depends on both stresses.
    group: e
