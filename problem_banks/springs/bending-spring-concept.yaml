id: springs.bending-spring-concept
kind: concept
title: Bending springs
level: 1
minutes: 3
about: bending springs
question: What is a bending spring? Give an example.
answer:
  - say: It is a spring whose material is stressed mainly in bending, so that bending stores its energy.
    marks: 1
  - say: A leaf spring is an example.
    marks: 1
right:
  - say: A bending spring stores its energy mainly through normal stresses.
    why: Bending stretches one face and compresses the other.
    group: a
  - say: A laminated carriage spring is an example of a bending spring.
    why: Its plates act as beams.
    group: b
  - say: The stiffness of a bending spring depends on Young's modulus.
    why: Its deflection is inversely proportional to $EI$.
    group: c
  - say: A close-coiled helix twisted about its own axis works as a bending spring.
    why: The torque acts across the wire, and so changes its curvature.
    group: d
  - say: A flat strip clamped at one end and pushed sideways at the other acts as a bending spring.
    why: It is a cantilever.
wrong:
  - say: A close-coiled helix under an axial pull works as a bending spring.
    why: Its wire is twisted, not bent.
    group: d
  - say: Any spring whose wire was bent to shape in manufacture is a bending spring.
    why: The name refers to the stress under load.
  - say: In a bending spring, the material at the neutral axis stores the most energy.
    why: It has no bending stress and stores the least.
    group: a
  - say: The deflection of a bending spring is governed by its torsional rigidity.
    why: It is governed by the flexural rigidity $EI$.
    group: c
  - say: A straight bar twisted about its axis is an example of a bending spring.
    why: That is a torsion spring, stressed in shear.
    group: b
