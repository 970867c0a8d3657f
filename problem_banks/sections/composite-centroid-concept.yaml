id: sections.composite-centroid-concept
kind: concept
title: Centroid of a composite area
level: 1
minutes: 3
about: the centroid of a composite area
question: Explain how the centroid of a composite area is found.
answer:
  - say: >-
      Split it into simple parts, counting cut-outs as negative. The first moment of the whole is the sum of those of
      the parts.
    marks: 1
  - say: So $\bar{x} = \sum A_i x_i / \sum A_i$ and $\bar{y} = \sum A_i y_i / \sum A_i$, measured from common axes.
    marks: 1
right:
  - say: The first moment of the whole area is the sum of the first moments of its parts.
    why: An integral over an area is the sum of the integrals over its parts.
    group: a
  - say: A hole counts as a negative area in both the first moment and the total area.
    why: The shape is the whole less the hole, so the hole is subtracted from both sums.
    group: b
  - say: The same point is found whichever reference axes are chosen.
    why: The centroid belongs to the shape; only its coordinates depend on the axes.
    group: c
  - say: Cutting a hole left of the centroid moves the centroid to the right.
    why: Less area is left on that side, so the balance point moves away from it.
    group: d
  - say: The result never depends on how the area is divided into its simple parts.
    why: Every division adds up the same elements of area.
wrong:
  - say: The centroid is the plain average of the positions of the parts' centroids.
    why: Each position must be weighted by its area.
    group: a
  - say: A hole is subtracted from the first moment but not from the total area.
    why: It is subtracted from both.
    group: b
  - say: Each part's centroid is measured from that part's own lower edge.
    why: All distances must be measured from one common axis.
    group: c
  - say: Cutting a hole in a plate moves the centroid towards the hole.
    why: It moves away from the hole.
    group: d
  - say: The centroid's height is $\sum A y^2$ divided by the total area.
    why: It is $\sum A y$ divided by the total area.
