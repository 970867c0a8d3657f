id: sections.centroid-concept
kind: concept
title: Centroid and the centre of gravity
level: 1
minutes: 3
us_edition: true
about: the centroid and the centre of gravity
question: Distinguish between the centre of gravity and the centroid.
answer:
  - say: The centre of gravity is the point through which a body's weight acts in every position.
    marks: 1
  - say: The centroid is the point about which an area has no first moment. The two coincide for a uniform lamina.
    marks: 1
right:
  - say: The centroid of an area depends only on its shape, not on the material.
    why: It is found from areas and distances alone.
    group: a
  - say: The first moment of an area is zero about every axis through its centroid.
    why: The first moment is the area times the centroid's distance from the axis.
    group: b
  - say: The centroid of a section can lie where there is no material.
    why: >-
      It is an average position: that of a ring is in the hole.
    group: c
  - say: A freely hung plate rests with its centre of gravity below the point of suspension.
    why: Anywhere else, its weight would have a moment about that point.
    group: d
  - say: The centroid of a uniform plate is its centre of gravity, since its weight is proportional to area.
    why: The weight per unit area is constant, and cancels from the balance of moments.
    group: a
wrong:
  - say: The centroid and the centre of gravity of a plate coincide even if its density varies.
    why: The centre of gravity shifts towards the denser part.
    group: a
  - say: Every line through the centroid divides the area into two equal parts.
    why: It balances first moments, not areas.
    group: b
  - say: The centroid of a section must lie within the material of the section.
    why: The centroid of a ring lies in the hole.
    group: c
  - say: Turning a rigid body over moves its centre of gravity within the body.
    why: The point is fixed in the body.
    group: d
  - say: The second moment of an area is zero about an axis through its centroid.
    why: It is the first moment that vanishes.
    group: b
