id: beams.advantages-of-fixing-concept
kind: concept
title: Fixed beams compared with simply supported ones
level: 1
minutes: 3
about: fixed beams compared with simply supported ones
question: State the advantages of a fixed beam over a simply supported one.
answer:
  - say: The ends have no slope, and the greatest deflection under the same load is smaller, so the beam is stiffer.
    marks: 1
  - say: The greatest bending moment is smaller too, so the same section can carry more load.
    marks: 1
right:
  - say: Building in both ends lowers the greatest bending moment under a uniform load.
    why: It falls from $wL^2/8$ at midspan to $wL^2/12$ at the ends.
    group: a
  - say: Building in both ends cuts the deflection under a central load to a quarter.
    why: It falls from $PL^3/(48EI)$ to $PL^3/(192EI)$.
    group: b
  - say: Under a symmetric load, building in both ends leaves the vertical reactions unchanged.
    why: By symmetry each end still carries half the load.
    group: c
  - say: A fixed beam is more sensitive to the settlement of a support than a simple beam is.
    why: A simple beam only tilts, but a fixed one must bend to follow the support.
    group: d
  - say: The benefit is obtained only if the supports really are stiff enough to resist rotation.
    why: An end that turns sheds its fixing moment back into the span.
wrong:
  - say: Building in both ends raises the sagging moment at midspan under a uniform load.
    why: It falls from $wL^2/8$ to $wL^2/24$.
    group: a
  - say: Building in both ends halves the greatest deflection under a uniform load.
    why: The deflection falls to a fifth.
    group: b
  - say: Building in both ends halves the greatest shear force under a uniform load.
    why: It is $wL/2$ in both beams.
    group: c
  - say: Building in both ends frees a beam from stresses due to changes of temperature.
    why: The restraint is what causes thermal stress.
    group: d
  - say: A fixed beam deflects less because building it in raises its flexural rigidity.
    why: $EI$ is unchanged; the end moments reduce the deflection.
  - say: A fixed beam under a uniform load never has tension at its top, because every section sags.
    why: It hogs near both ends.
