id: beams.fixed-beam-concept
kind: concept
title: Fixed beams
level: 1
minutes: 3
about: fixed beams
question: What is a fixed beam? Say what its supports exert on it, and whether statics alone can solve it.
answer:
  - say: It is a beam built in at both ends, so that neither end can deflect or rotate.
    marks: 1
  - say: Fixing moments arise at the ends, and the beam is statically indeterminate.
    marks: 1
right:
  - say: Both the slope and the deflection are zero at each end of a fixed beam.
    why: A built-in end can neither move nor turn.
    group: a
  - say: The end moments of a fixed beam cannot be found from equilibrium alone.
    why: There are more unknown reactions than equations, so the deflections are needed too.
    group: b
  - say: Downward loads on a fixed beam cause hogging moments at its ends.
    why: The walls hold the ends level against their tendency to turn.
    group: c
  - say: A fixed beam is stressed if one support sinks, even with no load on it.
    why: The ends cannot turn, so the beam must bend into an S to follow the support.
  - say: Under a uniform load the moment must change sign twice along a fixed beam.
    why: It hogs at both ends and sags in the middle.
    group: c
wrong:
  - say: The ends of a fixed beam are held in position but are free to rotate.
    why: Built-in ends cannot rotate.
    group: a
  - say: The bending moment is zero at the ends of a fixed beam, since the slope is zero.
    why: It takes a moment to hold the slope at zero.
    group: c
  - say: A fixed beam is statically determinate, since it has only two supports.
    why: Each support gives a moment as well as forces.
    group: b
  - say: A uniformly loaded fixed beam has its largest bending moment at midspan.
    why: The ends carry $wL^2/12$, twice the midspan value.
    group: c
  - say: The two end moments of a fixed beam are equal wherever a point load is placed.
    why: The end nearer the load has the larger moment.
