id: beams.bending-moment-concept
kind: concept
title: Bending moment and its diagram
level: 1
minutes: 3
about: bending moment and its diagram
question: Define the bending moment at a section of a beam. What does its diagram show?
answer:
  - say: >-
      It is the algebraic sum of the moments, about the section, of the loads and reactions on one side; sagging is
      positive and hogging negative.
    marks: 1
  - say: The diagram plots it along the beam, and jumps at each applied couple.
    marks: 1
right:
  - say: The forces on either side of a section give the same size of bending moment.
    why: The whole beam is in equilibrium, so the moments of the two sides balance.
    group: a
  - say: The bending moment diagram jumps at a point where a couple is applied.
    why: The couple is on the free body for a cut just past it, and not for one just before.
    group: b
  - say: A level cantilever that carries only downward loads never sags at any section.
    why: Every load beyond a section turns that piece downward, which is hogging.
    group: c
  - say: A point load within the span puts a kink in the bending moment diagram.
    why: The slope of the diagram is the shear force, which jumps there.
    group: d
  - say: The moment at a pinned end must be zero unless a couple is applied there.
    why: A pin lets the end turn freely, so it supplies no moment.
wrong:
  - say: The bending moment is found from the applied loads on one side, leaving out reactions.
    why: The reactions on that side count too.
    group: a
  - say: The bending moment diagram jumps at a point where a point load is applied.
    why: Its slope changes there, but its value does not jump.
    group: [b, d]
  - say: The bending moment is zero over every roller support, even one next to a loaded overhang.
    why: The overhang's load gives a moment over that support.
  - say: A cantilever with a load at its tip has its greatest bending moment at the tip.
    why: The moment is zero there and greatest at the wall.
    group: c
  - say: A sagging moment stretches the top fibres of a level beam.
    why: Sagging compresses the top and stretches the bottom.
