id: columns.column-and-strut-concept
kind: concept
title: Columns and struts
level: 1
minutes: 3
about: columns and struts
question: How does a column differ from a strut?
answer:
  - say: Both carry axial compression. A column is upright and usually supports a floor or a beam.
    marks: 1
  - say: A strut may lie in any direction, as in a truss, and is often pinned at its ends.
    marks: 1
right:
  - say: Columns and struts both carry mainly axial compression.
    why: Both are compression members, and the names differ only by use.
    group: a
  - say: A strut may be level or inclined, whereas a column is upright.
    why: The word column is kept for upright members, as in a building.
    group: b
  - say: Euler's theory applies to a slender strut just as it does to a slender column.
    why: The theory does not depend on which way the member lies.
    group: c
  - say: A compression member of a roof truss is usually called a strut.
    why: That is the usual name for a compression member of a frame.
    group: [b, d]
  - say: The buckling load of a column or strut depends on how its ends are held.
    why: The ends fix the buckled shape, and so the effective length.
    group: c
  - say: An eccentric load always bends a column or strut as well as compressing it.
    why: It is equivalent to an axial load together with a couple.
wrong:
  - say: A column carries compression, whereas a strut carries tension.
    why: Both carry compression; a tension member is a tie.
    group: [a, d]
  - say: A horizontal strut cannot buckle, because its load is not vertical.
    why: Buckling depends on compression, not on direction.
    group: c
  - say: A compression member is called a strut only when it is vertical.
    why: A strut may lie in any direction.
    group: b
  - say: A strut carries its load mainly in bending, as a beam does.
    why: It carries its load in axial compression.
    group: a
  - say: A column always fails by crushing, and a strut always by buckling.
    why: Either may fail in either way, according to its slenderness.
    group: c
  - say: A strut is usually safe from buckling once its ends are pinned rather than fixed.
    why: Pinning the ends lowers the buckling load.
