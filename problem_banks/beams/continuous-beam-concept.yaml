id: beams.continuous-beam-concept
kind: concept
title: Continuous beams
level: 1
minutes: 3
about: continuous beams
question: What is a continuous beam, and how does its analysis differ from that of a row of simple spans?
answer:
  - say: It is a single beam carried on more than two supports.
    marks: 1
  - say: It is statically indeterminate, and carries bending moment over its inner supports.
    marks: 1
right:
  - say: A continuous beam is one unbroken member on three or more supports.
    why: It runs over the inner supports with no hinge, so it carries moment across them.
    group: a
  - say: A load on one span of a continuous beam bends the other spans as well.
    why: The loaded span turns at its supports, and its neighbours must turn with it.
    group: b
  - say: Two equal spans under one uniform load hog over the middle support.
    why: By symmetry the beam is level there, as if each span were built in.
    group: c
  - say: Settlement of one support changes the reactions of a continuous beam.
    why: It is statically indeterminate, so its reactions depend on how it must bend.
    group: d
  - say: With no couple applied there, the moment is always the same on both sides of an inner roller.
    why: A roller supplies a force but no moment.
wrong:
  - say: A continuous beam acts as a row of separate simply supported spans.
    why: Moment passes from span to span over the inner supports.
    group: [a, b]
  - say: The bending moment is zero over every support of a continuous beam.
    why: The inner supports usually have hogging moments.
    group: c
  - say: All the reactions of a continuous beam follow from statics alone.
    why: It is indeterminate, so deflections must be considered.
    group: d
  - say: The slope of a continuous beam is always zero over an inner support.
    why: The slope is the same on both sides, but need not be zero.
  - say: Two equal spans under one uniform load put equal loads on all three supports.
    why: The middle support takes five eighths of the total.
  - say: Continuity usually raises the midspan moments above those of separate simple spans.
    why: The hogging moments over the supports reduce them.
