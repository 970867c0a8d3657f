id: vessels.hoop-and-longitudinal-concept
kind: concept
title: Hoop and longitudinal stresses in a thin cylinder
level: 1
minutes: 3
about: hoop and longitudinal stresses in a thin cylinder
question: Define the hoop and longitudinal stresses in a thin cylinder under internal pressure, and compare them.
answer:
  - say: The hoop stress, $pd/(2t)$, acts along the tangent to the circumference.
    marks: 1
  - say: The longitudinal stress, $pd/(4t)$ with closed ends, acts along the axis and is half the hoop stress.
    marks: 1
right:
  - say: Hoop stress acts along the tangent to the circumference.
    why: It holds the two halves together across a lengthwise cut.
    group: a
  - say: With closed ends, the hoop stress is twice the longitudinal stress.
    why: Equilibrium gives $pd/(2t)$ on a lengthwise cut and $pd/(4t)$ on a cut across.
    group: b
  - say: The longitudinal stress comes from the pressure on the closed ends.
    why: The ring of wall must hold the thrust on an end.
    group: c
  - say: The hoop stress does not depend on the length of the cylinder.
    why: The bursting force and the area that resists it both grow in proportion to the length.
    group: d
  - say: Both are principal stresses, since pressure alone causes no shear on their planes.
    why: The cylinder and its load are symmetric about those planes.
wrong:
  - say: Hoop stress acts radially outwards through the thickness of the wall.
    why: It acts round the circumference.
    group: a
  - say: With closed ends, the longitudinal stress is twice the hoop stress.
    why: It is half the hoop stress.
    group: b
  - say: Internal pressure puts a closed cylinder in longitudinal compression.
    why: The pressure on the ends stretches it.
    group: c
  - say: At the same pressure and wall thickness, a wider cylinder has less hoop stress.
    why: The stress $pd/(2t)$ grows with the diameter.
    group: d
  - say: With closed ends, the hoop strain of a steel cylinder is twice the longitudinal strain.
    why: Poisson's effect makes the ratio about 4.
    group: b
