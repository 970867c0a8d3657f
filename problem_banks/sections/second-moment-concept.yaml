id: sections.second-moment-concept
kind: concept
title: Second moment of area
level: 1
minutes: 3
about: the second moment of area
question: Define the second moment of area and say why it matters.
answer:
  - say: >-
      It is $I = \int y^2\,dA$, with $y$ measured from an axis in the plane. It is always positive and has the unit of
      length to the fourth power.
    marks: 1
  - say: It governs both the bending stress and the bending stiffness of a beam.
    marks: 1
right:
  - say: The second moment of a real area about an axis is always positive.
    why: Each element adds its area times the square of a distance.
    group: a
  - say: Doubling every dimension of a section multiplies its second moment by 16.
    why: Areas grow fourfold, and so do the squares of distances.
    group: b
  - say: An element twice as far from the axis adds four times as much to the second moment.
    why: Its distance is squared.
    group: c
  - say: A steel section and a timber one of the same shape and size have equal second moments.
    why: The second moment is a property of the geometry alone.
    group: d
  - say: Second moments of parts may be added only when all are taken about the same axis.
    why: The whole is one integral, in which every distance is measured from one axis.
wrong:
  - say: Area that lies below the axis makes a negative contribution to the second moment.
    why: The distance is squared, so every element adds.
    group: a
  - say: The second moment of area has the unit of length cubed, such as mm³.
    why: Its unit is length to the fourth power.
    group: b
  - say: Two sections of equal area always have equal centroidal second moments.
    why: It depends on how far the area lies from the axis.
    group: c
  - say: The second moment of area of a section rises with the density of the material.
    why: It is purely geometric.
    group: d
  - say: The second moment is the whole area times the square of its centroid's distance from the axis.
    why: That omits the second moment about the centroid.
    group: c
us_edition:
  replace:
    mm³: in³
