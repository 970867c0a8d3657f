id: vessels.bursting-line-concept
kind: concept
title: How a thin closed cylinder bursts
level: 1
minutes: 3
about: how a thin closed cylinder bursts
question: >-
  Along which line does a thin cylinder tend to burst under internal pressure, and why? Which seam must be the stronger?
answer:
  - say: It splits along its length, because the hoop stress across that line is twice the longitudinal stress.
    marks: 1
  - say: The lengthwise seam is therefore the one that needs to be stronger.
    marks: 1
right:
  - say: A seamless cylinder tends to split along a line parallel to its axis.
    why: The hoop stress is the greater, and it acts across such a line.
    group: a
  - say: A lengthwise seam is pulled apart by the hoop stress.
    why: The hoop stress acts round the cylinder, at right angles to that seam.
    group: b
  - say: A girth seam carries half as much force per unit length as a lengthwise one.
    why: It carries the longitudinal stress, which is half the hoop stress.
    group: c
  - say: A helical seam has less normal stress across it than a lengthwise seam.
    why: Its normal stress lies between the longitudinal and the hoop stress.
    group: d
  - say: A riveted seam lowers the safe pressure, because the holes weaken the plate.
    why: Less metal is left between the holes to carry the same force.
wrong:
  - say: A seamless cylinder tends to break round a circumference into two cups.
    why: The stress across that line is only half the hoop stress.
    group: a
  - say: A lengthwise seam is pulled apart by the longitudinal stress.
    why: The stress across it is the hoop stress.
    group: b
  - say: The girth seams of a boiler need to be stronger than its lengthwise seams.
    why: They carry only half the stress.
    group: c
  - say: Every seam has the same normal stress across it, whatever its direction.
    why: It ranges from $pd/(4t)$ to $pd/(2t)$.
    group: [c, d]
  - say: Doubling the length of a long cylinder halves its bursting pressure.
    why: The stresses do not depend on the length.
  - say: A wider cylinder with the same wall is harder to burst, since it has more metal round it.
    why: The bursting pressure falls as the diameter grows.
