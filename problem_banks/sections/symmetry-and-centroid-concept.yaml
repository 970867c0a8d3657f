id: sections.symmetry-and-centroid-concept
kind: concept
title: Symmetry and the position of the centroid
level: 1
minutes: 3
about: symmetry and the position of the centroid
question: How does symmetry help in locating a centroid? Refer to a T-section and an unequal angle.
answer:
  - say: The centroid lies on every axis of symmetry, so two such axes fix it.
    marks: 1
  - say: A T has one axis, so one coordinate must be worked out; an unequal angle has none, so both must.
    marks: 1
right:
  - say: The centroid lies on every axis of symmetry that an area has.
    why: Each element has a mirror image, and their first moments about that axis cancel.
    group: a
  - say: Two axes of symmetry fix the centroid without any calculation.
    why: The centroid lies on both, and so is where they cross.
    group: b
  - say: An unequal angle needs both coordinates of its centroid to be calculated.
    why: It has no axis of symmetry to give either of them.
    group: c
  - say: The centroid of an equal angle lies on the bisector of its corner.
    why: That bisector is an axis of symmetry.
    group: d
  - say: A Z-section with equal flanges has its centroid at the middle of its web.
    why: A half turn about that point leaves the section unchanged, so its elements balance in pairs.
wrong:
  - say: Every axis through the centroid of an area is an axis of symmetry.
    why: An axis of symmetry passes through the centroid, but not the reverse.
    group: a
  - say: A T-section has its centroid at mid-depth, because it is symmetrical.
    why: Its one axis of symmetry fixes only the sideways position.
    group: b
  - say: An area with no axis of symmetry has no single centroid.
    why: Every area has exactly one centroid.
    group: c
  - say: The centroid of an equal angle is at the corner where its legs meet.
    why: It lies some way along the bisector from the corner.
    group: d
  - say: An I-section with unequal flanges has its centroid at the middle of the web.
    why: The centroid shifts towards the larger flange.
