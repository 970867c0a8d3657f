id: advanced.curved-bar-concept
kind: concept
title: Bending of sharply curved bars
level: 2
minutes: 3
about: the bending of sharply curved bars
question: How does the bending of a curved bar differ from that of a straight beam?
answer:
  - say: >-
      In a straight beam the stress is linear and the neutral axis passes through the centroid. In a curved bar the
      fibres start with different lengths, so the stress is hyperbolic.
    marks: 1
  - say: >-
      The neutral axis moves towards the centre of curvature, and the inside fibre is stressed more than $My/I$
      predicts.
    marks: 1
right:
  - say: The bending stress varies hyperbolically over the depth of a curved bar.
    group: a
  - say: In pure bending, the neutral axis lies between the centroid and the centre of curvature.
    group: b
  - say: The straight-beam formula underestimates the stress at the inside of the curve.
    group: c
  - say: The straight-beam formula becomes accurate when the radius is many times the depth.
    group: d
  - say: The inside fibres are shorter than the outside ones even before any load is applied.
wrong:
  - say: Since plane sections stay plane, the strain varies linearly over the depth of a curved bar.
    why: The fibres have different lengths, so the strain is not linear.
    group: a
  - say: In pure bending, the neutral axis of a curved bar passes through the centroid.
    why: It shifts towards the centre of curvature.
    group: b
  - say: A rectangular curved bar has its largest bending stress at the outside of the curve.
    why: The short inside fibres are stressed most.
    group: c
  - say: The correction for curvature matters most when the radius is large compared with the depth.
    why: It matters most when the radius is small.
    group: d
  - say: A crane hook's section is best made widest at the outside of the curve.
    why: It is made widest at the inside, where the stress is greatest.
