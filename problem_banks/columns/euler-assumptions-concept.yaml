id: columns.euler-assumptions-concept
kind: concept
title: Assumptions of Euler's column theory
level: 1
minutes: 8
about: the assumptions of Euler's column theory
question: State the assumptions of Euler's theory of columns.
answer:
  - say: The column is initially straight and has a uniform section.
    marks: 1
  - say: The load is exactly axial.
    marks: 1
  - say: The material is homogeneous, isotropic and linearly elastic.
    marks: 1
  - say: The column is long compared with its section, and fails by buckling alone.
    marks: 1
  - say: Deflections are small, and axial shortening and self-weight are ignored.
    marks: 1
right:
  - say: The column is taken to be perfectly straight before it is loaded.
    why: A bowed column bends from the start, with no sudden buckling.
    group: a
  - say: The load is taken to act exactly along the centroidal axis.
    why: An eccentric load would bend it from the start.
    group: b
  - say: The material is taken to obey Hooke's law up to the buckling load.
    why: The proof uses $M = EI/R$ with a constant $E$.
    group: c
  - say: The column's own weight and its axial shortening are neglected.
    why: The thrust is then the same at every section, and the length is unchanged.
  - say: The cross-section is taken to be the same all the way along the length of the column.
    why: $I$ is treated as a constant when the equation is solved.
wrong:
  - say: The column is taken to have a small initial bow in the shape of a sine wave.
    why: It is taken as straight; the sine wave is the buckled shape.
    group: a
  - say: The load is taken to act at the edge of the middle third of the section.
    why: It is taken as exactly axial.
    group: b
  - say: The column is taken to fail by crushing and buckling together.
    why: That is Rankine's approach; Euler considers buckling alone.
    group: c
  - say: The length is taken to be of the same order as the width of the section.
    why: The column is taken to be long and slender.
  - say: The exact expression for curvature is used, so the deflections may be large.
    why: The small-slope approximation is used.
