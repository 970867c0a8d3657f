id: statics.triangle-law-concept
kind: concept
title: Triangle law of forces
level: 1
minutes: 3
about: the triangle law of forces
question: State the triangle law of forces.
answer:
  - say: Two forces are drawn to scale, the tail of the second at the head of the first.
    marks: 1
  - say: The closing side, from the first tail to the last head, is their resultant in size and direction.
    marks: 1
right:
  - say: With two forces head to tail, the resultant runs from the first tail to the last head.
    why: That line closes the triangle, and is their vector sum.
    group: a
  - say: The resultant is the same whichever of the two forces is drawn first.
    why: The two orders give the two halves of one parallelogram, which share its diagonal.
    group: b
  - say: Three concurrent forces that close a triangle head to tail are in equilibrium.
    why: A closed triangle means no resultant, and concurrent forces leave no couple.
    group: c
  - say: The triangle law and the parallelogram law always give the same resultant.
    why: The triangle is half of the parallelogram.
    group: d
  - say: The polygon law follows from using the triangle law on one force after another.
    why: Each new force is added to the resultant of those before it.
wrong:
  - say: With two forces head to tail, the resultant runs from the last head to the first tail.
    why: That is the equilibrant, the reverse of the resultant.
    group: a
  - say: Drawing the two forces in the other order reverses the direction of the resultant.
    why: Vector addition does not depend on the order.
    group: b
  - say: When three forces close a triangle head to tail, each is the resultant of the other two.
    why: Each is equal and opposite to the resultant of the other two.
    group: [a, c]
  - say: The triangle law holds only when the force triangle has a right angle.
    why: It holds for any angle.
    group: d
  - say: Concurrent forces of 2 N, 3 N and 6 N can be arranged to balance.
    why: They cannot close a triangle, since 2 + 3 is less than 6.
us_edition:
  replace:
    2 N, 3 N and 6 N: 2 lb, 3 lb and 6 lb
