id: materials.ductility-concept
kind: concept
title: Measures of ductility
level: 1
minutes: 3
about: the ductility of a metal
question: What is ductility? Give two measures of it that a tension test provides.
answer:
  - say: It is the capacity for large plastic strain before fracture.
    marks: 1
  - say: The percentage elongation of the gauge length, and the percentage reduction in area at the fracture.
    marks: 1
right:
  - say: Percentage elongation is measured with the broken halves fitted together.
    why: It is the permanent stretch of the gauge length.
    group: a
  - say: Percentage elongation depends on the gauge length that is used.
    why: The local stretch of the neck is a larger share of a short gauge length.
    group: b
  - say: Reduction in area compares the section at the fracture with the original one.
    why: It is the loss of area at the neck over the original area.
    group: c
  - say: A ductile member gives visible warning before it breaks.
    why: It first deforms a great deal.
    group: d
  - say: Annealed copper is far more ductile than grey cast iron.
    why: Copper can be drawn into wire, while the iron breaks with almost no plastic strain.
wrong:
  - say: Percentage elongation is the elastic strain at the yield point.
    why: It is the permanent strain after fracture.
    group: a
  - say: A metal has the same percentage elongation on any gauge length.
    why: The neck counts for more in a short gauge length.
    group: b
  - say: Reduction in area is measured on the gripped ends of the specimen.
    why: It is measured at the neck, where the specimen broke.
    group: c
  - say: Of two metals, the one with the greater Young's modulus is the more ductile.
    why: Stiffness says nothing of plastic strain.
  - say: A ductile metal breaks as soon as its elastic limit is passed.
    why: That describes a brittle one.
    group: d
