id: rotating.central-hole-concept
kind: concept
title: Central hole in a spinning disc
level: 2
minutes: 3
about: a central hole in a spinning disc
question: What does a very small central hole do to the stresses in a spinning disc? What happens as the hole grows?
answer:
  - say: At the hole the radial stress drops to zero and the hoop stress doubles, to $(3 + \nu)\rho\omega^2 R^2/4$.
    marks: 1
  - say: As the hole nears the rim, the hoop stress tends to the thin-ring value $\rho\omega^2 R^2$.
    marks: 1
right:
  - say: A tiny central hole doubles the greatest hoop stress in the disc.
    why: It is $(3 + \nu)\rho\omega^2 R^2/4$ at the edge of the hole, and half of that at the centre of a solid disc.
    group: a
  - say: The radial stress is zero at the free edge of the hole.
    why: Nothing pushes or pulls on that surface.
    group: b
  - say: In a uniform disc with a free central hole, the hoop stress is greatest at the hole.
    why: No radial stress helps there, and the hoop stress falls steadily from the hole to the rim.
    group: c
  - say: As the hole nears the rim, the hoop stress tends to $\rho\omega^2 R^2$.
    why: The disc becomes a thin ring, in which the stress is the density times the square of the speed.
    group: d
  - say: At a given speed the stresses are proportional to the density, since the load is inertial.
    why: The only load is $\rho\omega^2 r$ on each unit of volume, and elastic stresses are proportional to the load.
wrong:
  - say: As the hole shrinks, the peak stress tends to that of a solid disc.
    why: It tends to twice that value.
    group: a
  - say: The radial stress is greatest at the free edge of the hole.
    why: A free edge has no radial stress.
    group: b
  - say: In a uniform disc with a hole, the hoop stress is greatest at the rim, which moves fastest.
    why: It is greatest at the hole.
    group: c
  - say: A central hole lowers the peak stress, because it removes spinning mass.
    why: It at least doubles the peak stress.
    group: [a, d]
  - say: Doubling the speed doubles the stress at the hole.
    why: The stresses go as the square of the speed.
