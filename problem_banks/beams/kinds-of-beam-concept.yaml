id: beams.kinds-of-beam-concept
kind: concept
title: Kinds of beam
level: 1
minutes: 8
about: the kinds of beam
question: Classify beams by their supports, with a sketch of each.
answer:
  - say: A cantilever has one end built in and the other free; a propped cantilever has that free end supported.
    marks: 2
  - say: A simply supported beam rests on supports at its two ends; an overhanging beam runs past a support.
    marks: 1.5
  - say: A fixed beam has both ends built in; a continuous beam has more than two supports.
    marks: 1.5
right:
  - say: A cantilever is built in at one end and free at the other.
    why: The one fixed end supplies both the force and the moment that hold it.
    group: a
  - say: An overhanging beam on one pin and one roller is statically determinate.
    why: It has three reaction components, and there are three equations of equilibrium.
    group: b
  - say: A propped cantilever has more reactions than statics alone can find.
    why: The wall alone would hold it, so the prop's force is redundant.
    group: c
  - say: A continuous beam runs unbroken over more than two supports.
    why: With no hinge over the inner supports, it carries moment across them.
    group: d
  - say: A beam with both of its ends built in is also known as an encastré beam.
    why: Neither of its ends can move or turn.
wrong:
  - say: A cantilever is pinned at one end and free at the other.
    why: It would swing about a pin; the end must be built in.
    group: a
  - say: A beam pinned at both of its ends is called a fixed beam.
    why: A fixed beam's ends are built in and cannot rotate.
  - say: A continuous beam is one whose load is spread over its whole length.
    why: The name refers to its having more than two supports.
    group: d
  - say: The reactions of a propped cantilever follow from equilibrium alone.
    why: It has one redundant reaction.
    group: c
  - say: An overhanging beam needs a built-in support to hold up the overhang.
    why: Two simple supports are enough.
    group: b
  - say: A simply supported beam must be pinned at both ends, since a roller cannot carry any load.
    why: A roller carries load normal to its surface; one pin and one roller are usual.
