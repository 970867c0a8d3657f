id: statics.parallelogram-law-concept
kind: concept
title: Parallelogram law of forces
level: 1
minutes: 3
about: the parallelogram law of forces
question: State the parallelogram law of forces.
answer:
  - say: Two forces that act at a point are drawn to scale as adjacent sides of a parallelogram.
    marks: 1
  - say: The diagonal from that point gives their resultant in size and direction.
    marks: 1
right:
  - say: The resultant lies along the diagonal that starts where the two forces' tails meet.
    why: That diagonal is their vector sum; the other one is their difference.
    group: a
  - say: The resultant of two forces can be smaller than either of them.
    why: At a wide enough angle they largely cancel.
    group: b
  - say: Two forces of size $P$ at 120° to each other have a resultant of size $P$.
    why: $R^2 = 2P^2 + 2P^2\cos 120^\circ$, which is $P^2$.
    group: c
  - say: The resultant of two unequal forces lies closer in direction to the larger one.
    why: Their components across the resultant must cancel, so the larger force makes the smaller angle with it.
    group: d
  - say: The size of the resultant never exceeds the sum of the sizes of the two forces.
    why: One side of a triangle cannot be longer than the other two together.
wrong:
  - say: The resultant is the diagonal that joins the heads of the two forces.
    why: That diagonal is their difference.
    group: a
  - say: The resultant of two forces is always at least as large as the larger one.
    why: At a wide enough angle the forces partly cancel.
    group: [b, c]
  - say: The resultant bisects the angle between the two forces, whatever their sizes.
    why: It does so only when they are equal.
    group: d
  - say: The law applies only to two forces that act at right angles to each other.
    why: It applies at any angle.
    group: c
  - say: The resultant of two given forces grows as their angle opens from 0° to 180°.
    why: It falls from their sum to their difference.
    group: c
  - say: A force can be split into two components in only one way, since a diagonal fixes its parallelogram.
    why: Any two different directions in a plane with the force will do.
