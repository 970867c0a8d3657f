id: statics.varignons-theorem-concept
kind: concept
title: Varignon's theorem
level: 1
minutes: 3
about: Varignon's theorem
question: State Varignon's theorem and give one use of it.
answer:
  - say: About any point, the algebraic sum of the moments of coplanar forces equals the moment of their resultant.
    marks: 1
  - say: It locates the resultant's line of action, and lets the moment of a force be found from its components.
    marks: 1
right:
  - say: The moment of a force about a point equals the sum of the moments of its components.
    why: Moment is linear in the force, so it can be taken one component at a time.
    group: a
  - say: The theorem holds for moments about any point in the plane of the forces.
    why: The proof makes no assumption about where the point is.
    group: b
  - say: The theorem can locate the resultant of a set of like parallel forces.
    why: The resultant must act where its moment equals the sum of theirs.
    group: c
  - say: About a point on the resultant's line, the moments of the forces sum to zero.
    why: Their sum is the moment of the resultant, which has no lever arm there.
    group: d
  - say: The theorem holds for forces that meet at a point, and extends to coplanar forces that do not.
    why: Forces can be slid along their lines and combined in turn, and no such step changes the total moment.
wrong:
  - say: The theorem holds only for moments about the centre of gravity of the body.
    why: It holds about any point.
    group: b
  - say: The moment of the resultant is the sum of the sizes of the moments, whatever their senses.
    why: The moments are added with their signs.
    group: [a, d]
  - say: The theorem holds only when the forces are in equilibrium.
    why: It concerns the resultant, which need not be zero.
    group: c
  - say: The resultant of two unequal like parallel forces acts midway between them.
    why: It lies nearer the larger force.
    group: c
  - say: If the moments about one point sum to zero, the resultant force must be zero.
    why: The resultant may pass through that point.
