id: energy.virtual-work-concept
kind: concept
title: Unit-load method of virtual work
level: 2
minutes: 8
about: the unit-load method of virtual work
question: >-
  Explain how the principle of virtual work is used to find a displacement of a truss and of a beam. What does a
  negative result mean?
answer:
  - say: >-
      Apply a unit force where, and in the direction in which, the displacement is wanted; for a slope, apply a unit
      couple.
    marks: 1
  - say: >-
      Its external work through the real displacement equals the work of its internal forces through the real
      deformations.
    marks: 1
  - say: For a truss, $\delta = \sum nNL/(AE)$, with $n$ due to the unit load and $N$ to the real loads.
    marks: 1
  - say: >-
      For a beam, $\delta = \int \frac{mM}{EI}\,dx$. There is no factor of one half, as the unit load acts in full
      throughout.
    marks: 1
  - say: A negative result means movement against the unit load.
    marks: 1
right:
  - say: The unit load is placed at the point, and along the line, of the displacement wanted.
    why: Its virtual work is then numerically equal to that displacement.
    group: a
  - say: A slope is found by applying a unit couple in place of a unit force.
    why: A couple does its work through a rotation.
    group: b
  - say: A negative result means that the point moves opposite to the unit load.
    why: The unit load then does negative work.
    group: c
  - say: The method can give the movement of a truss joint due to a change of temperature.
    why: The real changes of length may have any cause.
    group: d
  - say: A member adds nothing to the sum if the unit load causes no force in it.
    why: Its term is that force times its real change of length.
wrong:
  - say: The deflection of a beam is $\int mM/(2EI)\,dx$, with $m$ due to the unit load.
    why: There is no half, since the unit load acts in full throughout.
  - say: The method gives displacements only at points where real loads act.
    why: The unit load may be placed anywhere.
    group: [a, d]
  - say: A slope is found by applying a unit force at right angles to the beam.
    why: That gives a deflection; a slope needs a unit couple.
    group: b
  - say: The virtual forces are found with the real loads and the unit load acting together.
    why: They are due to the unit load alone.
  - say: Truss members in compression always make a negative contribution to the sum.
    why: The product $nN$ is positive when both are compressive.
    group: c
