id: deflection.macaulays-method-concept
kind: concept
title: Macaulay's method
level: 2
minutes: 8
about: Macaulay's method
question: >-
  Explain Macaulay's method for the deflection of a beam, including how it deals with a uniform load that stops short of
  the end.
answer:
  - say: One moment equation, written for the last stretch, serves the whole beam.
    marks: 1
  - say: Each load's term holds a bracket $\langle x - a \rangle$, which counts only when its content is positive.
    marks: 1
  - say: Brackets are integrated whole, without being expanded.
    marks: 1
  - say: Only two constants of integration arise, and the support conditions fix them.
    marks: 1
  - say: A uniform load that stops short is carried on to the end and cancelled by an equal, opposite load.
    marks: 1
right:
  - say: A bracket is taken as zero wherever the quantity inside it is negative.
    why: A load beyond the cut is not on the free body.
    group: a
  - say: Only two constants of integration arise, however many loads there are.
    why: One equation covers the whole span, and it is integrated twice.
    group: b
  - say: The bracket $\langle x - a \rangle$ is integrated whole, to $\langle x - a \rangle^2/2$.
    why: The term is then zero at $x = a$, which keeps the slope continuous there.
    group: c
  - say: A uniform load that stops short is carried on and cancelled by an opposite one.
    why: A bracket that has been switched on stays on to the end of the beam.
    group: d
  - say: The distance $x$ must be measured from the same origin in every term.
    why: All the terms belong to one equation for one cut.
wrong:
  - say: A bracket whose content is negative is replaced by its absolute value.
    why: It is replaced by zero.
    group: a
  - say: Each point load brings in two more constants of integration.
    why: The same two serve the whole beam.
    group: b
  - say: Each bracket is multiplied out before it is integrated term by term.
    why: That loses the continuity that keeps the constants the same throughout.
    group: c
  - say: The term for a uniform load switches itself off where that load ends.
    why: A bracket stays on, so an opposite load must be added.
    group: d
  - say: A couple $M_0$ at $x = a$ enters the moment equation as $M_0\langle x - a \rangle^1$.
    why: The power is zero, since a couple has no lever arm.
