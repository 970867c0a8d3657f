id: deflection.moment-area-concept
kind: concept
title: Moment-area theorems
level: 2
minutes: 8
about: the moment-area theorems
question: >-
  State the two moment-area theorems and show where they come from. When does the second give a deflection directly?
answer:
  - say: Over a length $dx$ the tangent turns through $d\theta = M\,dx/(EI)$.
    marks: 1
  - say: 'First theorem: the change of slope between two sections is the area of the $M/(EI)$ diagram between them.'
    marks: 1
  - say: That small turn moves the tangent by $x\,d\theta$ at a section a distance $x$ away.
    marks: 1
  - say: 'Second theorem: the offset of section B from the tangent at A is the moment about B of the area between them.'
    marks: 1
  - say: The offset is the deflection of B relative to A only when the tangent at A is level.
    marks: 1
right:
  - say: The area of the $M/(EI)$ diagram between two sections is the change of slope.
    why: $M/(EI)$ is the curvature, which is the rate of change of slope.
    group: a
  - say: The offset of B from the tangent at A is the moment of the $M/(EI)$ area about B.
    why: Each slice's small change of slope moves B by that angle times its distance from B.
    group: b
  - say: For a cantilever, the offset from the tangent at the wall is the deflection itself.
    why: That tangent stays along the unloaded axis.
    group: c
  - say: The theorems can be used for a beam whose section changes along its length.
    why: The diagram is of $M/(EI)$, so each length is divided by its own rigidity.
    group: d
  - say: Areas of sagging and of hogging moment must be given opposite signs.
    why: They turn the beam in opposite senses.
wrong:
  - say: The area of the $M/(EI)$ diagram between two sections is the change of deflection.
    why: The area gives the change of slope.
    group: a
  - say: The offset of B from the tangent at A is the moment of the $M/(EI)$ area about A.
    why: The moment is taken about B, where the offset is measured.
    group: b
  - say: The second theorem gives the deflection directly, wherever the tangent is drawn.
    why: It gives an offset from the tangent, which may itself slope.
    group: c
  - say: The offset of B from the tangent at A always equals that of A from the tangent at B.
    why: They differ unless the area's centroid lies midway.
    group: b
  - say: The first theorem may be applied straight across an internal hinge.
    why: The slope jumps at a hinge by an amount that the area does not give.
    group: d
