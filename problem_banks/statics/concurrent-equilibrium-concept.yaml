id: statics.concurrent-equilibrium-concept
kind: concept
title: Equilibrium of concurrent forces
level: 1
minutes: 3
about: the equilibrium of concurrent forces
question: State the conditions for the equilibrium of concurrent coplanar forces.
answer:
  - say: The resultant must be zero, so the polygon of forces closes.
    marks: 1
  - say: 'The components then sum to zero along each of two axes: $\sum F_x = 0$ and $\sum F_y = 0$.'
    marks: 1
right:
  - say: Concurrent coplanar forces give only two independent equations of equilibrium.
    why: None has a moment about their common point, which leaves only the two sums of components.
    group: a
  - say: If concurrent forces balance, their components sum to zero along every direction.
    why: Their resultant is zero, and so is its component in any direction.
    group: b
  - say: Concurrent forces in equilibrium form a closed polygon when drawn head to tail.
    why: The gap from the first tail to the last head is the resultant, which is zero.
    group: c
  - say: Two forces balance only if they are equal, opposite and collinear.
    why: Otherwise they leave either a net force or a couple.
    group: d
  - say: In equilibrium, any one of the forces must be equal and opposite to the resultant of the rest.
    why: Together with that resultant it must add up to zero.
wrong:
  - say: Taking moments gives a third independent equation for concurrent coplanar forces.
    why: It follows from the two force equations.
    group: a
  - say: Concurrent forces are in equilibrium if their vertical components sum to zero.
    why: The horizontal components must sum to zero as well.
    group: b
  - say: Zero total moment about their common point proves that concurrent forces balance.
    why: That moment is zero whether they balance or not.
  - say: Concurrent forces can balance only if they are all of the same size.
    why: Any sizes will do if the polygon closes.
    group: [c, d]
  - say: Statics alone gives the tensions in three coplanar wires that hold one loaded ring.
    why: There are three unknowns and only two equations.
    group: a
  - say: A wire with a weight hung at its middle can be pulled exactly level if its tension is made large enough.
    why: Some slope is always needed to give a vertical component.
