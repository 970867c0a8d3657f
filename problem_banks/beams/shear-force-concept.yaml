id: beams.shear-force-concept
kind: concept
title: Shear force and its diagram
level: 1
minutes: 3
about: shear force and its diagram
question: Define the shear force at a section of a beam. What does its diagram show?
answer:
  - say: >-
      It is the algebraic sum of the transverse forces on one side of the section, positive when those on the left add
      up upward.
    marks: 1
  - say: The diagram plots it along the beam, and jumps at each point load by the size of that load.
    marks: 1
right:
  - say: The shear force is the net transverse force on one side of the section.
    why: The force on the cut must balance all the others on that piece.
    group: a
  - say: The shear force diagram jumps at a point load by the size of that load.
    why: The load is on the free body for a cut just past it, and not for one just before.
    group: b
  - say: Under a uniformly distributed load the shear force diagram is a sloping line.
    why: Each unit of length adds the same load.
    group: c
  - say: The shear force diagram has no jump at the point where a couple is applied.
    why: A couple has no resultant force.
    group: d
  - say: The shear force at a cantilever's wall must equal the net transverse load in size.
    why: A cut at the wall leaves all the loads on the free piece.
wrong:
  - say: The shear force is the sum of the transverse forces on both sides of the section.
    why: That sum is zero; only one side is taken.
    group: a
  - say: Under a uniformly distributed load the shear force diagram is a parabola.
    why: It is a straight line; the moment diagram is the parabola.
    group: c
  - say: The shear force diagram jumps at an applied couple by the size of that couple.
    why: A couple makes the moment diagram jump, not the shear.
    group: d
  - say: The shear force is zero along any stretch of a beam that has no load on it.
    why: It is constant there, but need not be zero.
    group: [a, b]
  - say: A uniformly loaded simple beam has its greatest shear force at midspan.
    why: It is zero at midspan and greatest at the supports.
