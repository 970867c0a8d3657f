id: vessels.thin-and-thick-concept
kind: concept
title: Thin and thick cylinders
level: 1
minutes: 3
about: thin and thick cylinders
question: Distinguish between thin and thick cylinders.
answer:
  - say: >-
      In a thin cylinder the wall is under about 1/20 of the bore; the hoop stress is taken as uniform and the radial
      stress is neglected.
    marks: 1
  - say: In a thick one both stresses matter and vary through the wall, so Lamé's equations are needed.
    marks: 1
right:
  - say: Thin-cylinder theory takes the hoop stress as uniform through the wall.
    why: Across a thin wall the radius, and so the hoop strain, hardly changes.
    group: a
  - say: In a thick cylinder the radial stress is too large to be neglected.
    why: It equals the pressure at the bore, which is then comparable with the hoop stress.
    group: b
  - say: The thin formula, using the bore, underestimates the peak hoop stress in a thick cylinder.
    why: It gives the mean stress across the wall, and the stress at the bore is above the mean.
    group: c
  - say: Lamé's equations also hold for a thin cylinder, and agree closely with the thin formula.
    why: They assume nothing about the thickness, and tend to the thin formula as it falls.
    group: d
  - say: In both kinds, the radial stress at the bore must equal the internal pressure in size.
    why: The surface of the bore carries the pressure directly.
wrong:
  - say: Thin-cylinder theory neglects the hoop stress and keeps the radial stress.
    why: It neglects the radial stress.
    group: [a, b]
  - say: In a thick cylinder the hoop stress is uniform and only the radial stress varies.
    why: Both vary through the wall.
    group: a
  - say: A cylinder is classed as thick whenever its wall is more than 20 mm thick.
    why: It is the ratio of wall to bore that counts.
  - say: The thin formula, using the bore, is on the safe side for a thick cylinder.
    why: It gives the mean hoop stress, which is below the peak.
    group: c
  - say: The stresses through a thick wall can be found from equilibrium alone.
    why: Compatibility of strain is needed too.
    group: d
  - say: In both kinds, the radial stress must be the same at the outside as at the bore, for equilibrium.
    why: Under internal pressure it falls to zero at the outside.
us_edition:
  replace:
    20 mm: 1 in
