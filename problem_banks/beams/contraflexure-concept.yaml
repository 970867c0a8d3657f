id: beams.contraflexure-concept
kind: concept
title: Point of contraflexure
level: 1
minutes: 3
us_edition: true
about: the point of contraflexure
question: What is a point of contraflexure? Is every section of zero bending moment one?
answer:
  - say: >-
      It is a section at which the bending moment passes through zero and changes sign, so that the curvature reverses.
    marks: 1
  - say: A zero without a change of sign, as at a simple end support, is not one.
    marks: 1
right:
  - say: At a point of contraflexure the bending moment changes sign.
    why: 'That is its definition: sagging gives way to hogging.'
    group: a
  - say: The curvature of the beam reverses at a point of contraflexure.
    why: The curvature is $M/(EI)$, so it changes sign with the moment.
    group: b
  - say: A simple beam with no overhang and only downward loads has no such point.
    why: Such a beam sags all along its span.
  - say: A fixed beam under a uniform load over its span has two such points.
    why: It hogs at both ends and sags in the middle.
    group: d
  - say: An overhanging beam can have such a point between its supports.
    why: The overhang makes it hog over the support, while the span may sag.
  - say: Such a point is a good place for a splice, because the bending stress there is small.
    why: The moment is zero there, though the splice must still carry the shear.
    group: a
wrong:
  - say: A point of contraflexure is a section where the shear force changes sign.
    why: That marks a peak of the bending moment.
    group: a
  - say: Every section where the bending moment is zero is a point of contraflexure.
    why: The moment must also change sign.
    group: a
  - say: The deflection of a beam is always zero at a point of contraflexure.
    why: The curvature is zero there, not the deflection.
    group: b
  - say: The bending stress is greatest at a point of contraflexure.
    why: The moment passes through zero, and so does the bending stress.
    group: a
  - say: A cantilever under a uniform load has such a point at its mid-length.
    why: It hogs along its whole length.
    group: d
  - say: A beam can have at most one point of contraflexure, whatever its supports.
    why: A fixed or continuous beam often has two or more.
    group: d
  - say: The slope of a beam is usually zero at a point of contraflexure.
    why: The slope has a turning value there, and is seldom zero.
