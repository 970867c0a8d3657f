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
    why: The change in length varies linearly, but it is divided by a fibre's own length, which grows with the radius.
    group: a
  - say: In pure bending, the neutral axis lies between the centroid and the centre of curvature.
    why: The short inner fibres are stressed more, so the axis must move inward for the forces to balance.
    group: b
  - say: The straight-beam formula underestimates the stress at the inside of the curve.
    why: The inner fibres are short, so the same rotation strains them more than in a straight beam.
    group: c
  - say: The straight-beam formula becomes accurate when the radius is many times the depth.
    why: The fibres are then of nearly equal length, as they are in a straight beam.
    group: d
  - say: The inside fibres are shorter than the outside ones even before any load is applied.
    why: Between two radial sections, a fibre's length is proportional to its radius.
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
