id: sections.semicircle-centroid-concept
kind: concept
title: Centroids of a semicircle and a quarter circle
level: 1
minutes: 3
about: the centroids of a semicircle and a quarter circle
question: Locate the centroids of a semicircular area and a quarter-circular area of radius $r$.
answer:
  - say: For the semicircle it is on the axis of symmetry, $4r/(3\pi)$ from the diameter.
    marks: 1
  - say: For the quarter circle it is $4r/(3\pi)$ from each straight edge.
    marks: 1
right:
  - say: A semicircular area of radius $r$ has its centroid $4r/(3\pi)$ from the diameter.
    why: Its first moment about the diameter is $2r^3/3$, and its area is $\pi r^2/2$.
    group: a
  - say: A quarter-circular area has its centroid equally far from both straight edges.
    why: The line that bisects its corner is an axis of symmetry.
    group: b
  - say: A semicircular area has its centroid nearer the diameter than the top of the arc.
    why: It is widest at the diameter, so the centroid is only about $0.42r$ from there.
    group: c
  - say: Semicircular and quarter-circular areas of one radius have centroids equally far from a straight edge.
    why: A semicircle is two quarter circles side by side, each with its centroid $4r/(3\pi)$ from the diameter.
    group: d
  - say: Doubling the radius of a semicircular area doubles the centroid's distance from the diameter.
    why: That distance is $4r/(3\pi)$, which is proportional to the radius.
wrong:
  - say: A semicircular area of radius $r$ has its centroid $r/2$ from the diameter.
    why: More of the area lies near the diameter; the distance is $0.424r$.
    group: [a, c]
  - say: A semicircular area of radius $r$ has its centroid $3r/8$ from the diameter.
    why: That is the value for a solid hemisphere.
    group: a
  - say: A quarter-circular area of radius $r$ has its centroid $4r/(3\pi)$ from the corner.
    why: That is the distance from each edge; from the corner it is $\sqrt{2}$ times as far.
    group: d
  - say: A semicircular wire and a semicircular plate of one radius have their centroids at the same place.
    why: The wire's is farther out, at $2r/\pi$.
  - say: Halving a semicircle along its axis of symmetry halves the centroid's distance from the diameter.
    why: That distance is unchanged.
    group: [b, d]
