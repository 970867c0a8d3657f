id: columns.crippling-load-concept
kind: concept
title: Crippling load of a slender column
level: 1
minutes: 3
us_edition:
  replace:
    Crippling load: Critical load
    crippling load: critical load
    the critical or buckling load: the buckling load
    the critical load or the buckling load: the buckling load
    All three names: Both names
about: the crippling load of a slender column
question: What is the crippling load of a column? Give its value for a slender column.
answer:
  - say: It is the least axial load at which the straight form stops being stable, so that the column bows sideways.
    marks: 1
  - say: It is also called the critical or buckling load; for a slender column it is $\pi^2 EI/L_e^2$.
    marks: 1
right:
  - say: It is the least axial load at which the straight form stops being stable.
    why: At this load a bent form can first stand in equilibrium.
    group: a
  - say: Below this load, an ideal column that is nudged sideways springs back straight.
    why: The restoring moment of bending is then greater than the moment of the load.
    group: b
  - say: It is proportional to the flexural rigidity of the column.
    why: Euler's load is $\pi^2 EI/L_e^2$.
    group: c
  - say: Doubling the length of the column cuts this load to a quarter.
    why: The length is squared in the divisor of Euler's formula.
    group: d
  - say: It rises when the ends are fixed against rotation rather than pinned.
    why: Fixing both ends halves the effective length, which makes the load four times as great.
  - say: It is also known as the critical load or the buckling load of the column.
    why: All three names are used for the load at which it becomes unstable.
    group: a
wrong:
  - say: It is the crushing strength of the material times the area of the section.
    why: That is the crushing load, which a slender column never reaches.
    group: [a, c]
  - say: It is the safe working load, with the factor of safety already included.
    why: It is a failure load, and must be divided by the factor.
    group: a
  - say: It doubles if a steel of twice the yield stress is used.
    why: It depends on $E$, which is much the same for all steels.
    group: c
  - say: It is the sideways force that is needed to bend the column permanently.
    why: It is an axial load.
    group: b
  - say: It depends on the area of the section but not on the section's shape.
    why: It depends on the least second moment of area.
    group: d
