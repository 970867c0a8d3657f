id: sections.simple-centroids-concept
kind: concept
title: Centroids of simple figures
level: 1
minutes: 3
us_edition: true
about: the centroids of simple figures
question: Where is the centroid of a straight rod, a triangle, a parallelogram and a circle?
answer:
  - say: A uniform rod has it at its middle, and a circle at its centre.
    marks: 0.5
  - say: A triangle has it where the medians meet, a third of the height above the base.
    marks: 1
  - say: A rectangle or parallelogram has it where the diagonals cross.
    marks: 0.5
right:
  - say: The centroid of any triangle is the point where its medians meet.
    why: A median bisects every strip parallel to its side, so the centroid lies on each median.
    group: a
  - say: The centroid of a triangle is a third of its height above the base.
    why: The medians meet a third of the way from each side to the opposite corner.
    group: b
  - say: The centroid of a parallelogram is the point where its diagonals cross.
    why: Every element is matched by another directly opposite it through that point.
    group: c
  - say: The centroid of a uniform straight rod is at the middle of its length.
    why: Its two halves have equal and opposite moments about that point.
  - say: The centroid of a circle must be at its centre, since every diameter is an axis of symmetry.
    why: The centroid lies on every axis of symmetry, and the diameters meet only at the centre.
wrong:
  - say: The centroid of any triangle is the point where its angle bisectors meet.
    why: That is the centre of the inscribed circle.
    group: a
  - say: The centroid of a triangle is a third of its height below the apex.
    why: It is two thirds of the height below the apex.
    group: b
  - say: The centroid of any trapezium is the point where its diagonals cross.
    why: That holds for a parallelogram, not for a trapezium in general.
    group: c
  - say: The centroid of a right-angled triangle is at the middle of its hypotenuse.
    why: It is a third of the way along each leg from the right angle.
    group: [a, b]
  - say: The centroid of a leaning parallelogram is directly above the middle of its base.
    why: It is shifted sideways by half of the lean.
