id: bending.flitched-beam-concept
kind: concept
title: Composite or flitched beams
level: 1
minutes: 3
us_edition: true
about: composite or flitched beams
question: What is a flitched beam, and how are the stresses in its materials related?
answer:
  - say: It is a beam of two or more materials joined so as to bend as one, typically timber with steel plates.
    marks: 1
  - say: The strains at a given level are equal, so the stresses there are in the ratio of the moduli.
    marks: 1
right:
  - say: At a given level, the steel and the timber have the same strain.
    why: They are fixed together, so one plane section passes through both.
    group: a
  - say: The steel and the timber bend to the same radius of curvature.
    why: They are joined along their length, and bend as one.
    group: b
  - say: The moment on the beam is the sum of the moments carried by the two materials.
    why: The stresses in both act on the same section, and their moments add.
    group: c
  - say: Steel plates stiffen a timber beam more on its top and bottom than near its axis.
    why: A plate's share of the second moment grows as the square of its distance from the axis.
  - say: Plates on the top and bottom act fully with the timber only if they cannot slip along it.
    why: Their lengthwise force reaches them through shear in the joint.
wrong:
  - say: At a given level, the steel and the timber have the same bending stress.
    why: The strains are equal; the stresses are in the modular ratio.
    group: a
  - say: Each material carries the whole of the bending moment on the section.
    why: They share it in proportion to their values of $EI$.
    group: c
  - say: To transform the steel to timber, its depth is multiplied by the modular ratio.
    why: Its width is multiplied, so that distances from the axis are kept.
  - say: The timber, being more flexible, bends to a sharper curve than the steel bolted to it.
    why: They are joined and have one curvature.
    group: [a, b]
  - say: Both materials always reach their allowable stresses under the same moment.
    why: Usually one reaches its limit first and governs.
  - say: The neutral axis must lie at mid-depth, even when a steel plate is fixed to the bottom face alone.
    why: It moves towards the plate, to the centroid of the transformed section.
