id: deflection.conjugate-beam-concept
kind: concept
title: Conjugate beam
level: 2
minutes: 8
about: the conjugate beam
question: >-
  What is a conjugate beam, and what do its shear force and bending moment represent? Say how its supports follow from
  those of the real beam, and how a change of section is dealt with.
answer:
  - say: It is an imaginary beam of the same length, loaded with the real beam's $M/(EI)$ diagram.
    marks: 1
  - say: Its shear force at a section equals the real slope there.
    marks: 1
  - say: Its bending moment at a section equals the real deflection there.
    marks: 1
  - say: A simple end support stays simple; a built-in end becomes free, and a free end built in.
    marks: 1
  - say: A change of section merely alters the load $M/(EI)$, so the method suits stepped beams.
    marks: 1
right:
  - say: The conjugate beam is loaded with the $M/(EI)$ diagram of the real beam.
    why: Integrating that twice gives deflection, just as integrating a load twice gives moment.
    group: a
  - say: The bending moment in the conjugate beam gives the deflection of the real beam.
    why: Both are the second integral of $M/(EI)$.
    group: b
  - say: A built-in end of the real beam becomes a free end of the conjugate beam.
    why: No slope and no deflection become no shear and no moment.
    group: c
  - say: A simple support at an end of the real beam stays simple in the conjugate beam.
    why: A slope with no deflection becomes a shear with no moment.
    group: d
  - say: The conjugate beam always has the same length as the real beam.
    why: Each of its sections stands for the same section of the real beam.
wrong:
  - say: The conjugate beam carries the real beam's loads, each divided by $EI$.
    why: It carries the real bending moment divided by $EI$.
    group: a
  - say: The shear force in the conjugate beam gives the deflection of the real beam.
    why: It gives the slope.
    group: b
  - say: The conjugate beam always has the same supports as the real beam.
    why: Built-in and free ends change places.
    group: [c, d]
  - say: A free end of the real beam becomes a simple support of the conjugate beam.
    why: It becomes built in, as it has both slope and deflection.
    group: c
  - say: Where the real beam is stiffer, the same moment puts more load on the conjugate beam.
    why: The load $M/(EI)$ is smaller there.
    group: a
