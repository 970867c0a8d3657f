id: statics.force-systems-concept
kind: concept
title: Systems of forces
level: 1
minutes: 3
about: systems of forces
question: Classify systems of forces.
answer:
  - say: A system is coplanar if all its lines of action lie in one plane, and spatial otherwise.
    marks: 1
  - say: >-
      It is collinear if they share one line, concurrent if they meet at a point, parallel if they are all parallel, and
      general if none of these.
    marks: 1
right:
  - say: Concurrent forces have lines of action that all pass through one point.
    why: That is what concurrent means; the forces need not be applied at that point.
    group: a
  - say: Three forces can be concurrent without being coplanar.
    why: The forces in the legs of a tripod meet at its head, but do not lie in one plane.
    group: b
  - say: Collinear forces share one line of action but may have opposite senses.
    why: The two pulls on a taut rope are an example.
    group: c
  - say: Two coplanar forces that are not parallel are always concurrent.
    why: Two lines in one plane either are parallel or cross.
    group: d
  - say: The weights of crates on a level floor form a parallel system, since all act vertically.
    why: Parallel forces need only have parallel lines of action, whatever their sizes.
wrong:
  - say: Concurrent forces are forces that act on a body at the same time.
    why: The word means that their lines of action meet at a point.
    group: a
  - say: Forces whose lines meet at a point must all lie in one plane.
    why: The legs of a tripod are concurrent but not coplanar.
    group: b
  - say: Any two forces that point in the same direction are collinear.
    why: They are parallel; collinear forces share one line.
    group: c
  - say: Three coplanar forces, no two of them parallel, must meet at one point.
    why: Their lines can form a triangle, unless the three are in equilibrium.
    group: d
  - say: Two equal and opposite forces on different parallel lines are in equilibrium.
    why: They form a couple.
