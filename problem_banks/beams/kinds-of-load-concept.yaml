id: beams.kinds-of-load-concept
kind: concept
title: Kinds of load on a beam
level: 1
minutes: 3
about: the kinds of load on a beam
question: Distinguish between point, uniformly distributed and uniformly varying loads.
answer:
  - say: A point load acts on a negligible length and is given in kN.
    marks: 0.5
  - say: A uniformly distributed load has a constant intensity, given in kN/m.
    marks: 0.5
  - say: A uniformly varying load has an intensity that changes linearly along the beam.
    marks: 1
right:
  - say: A uniformly varying load has an intensity that changes linearly along the beam.
    why: It is the rate of change that is uniform, so its diagram is a triangle or a trapezium.
    group: a
  - say: The total of any distributed load is the area under its intensity diagram.
    why: Each short length carries its intensity times that length.
    group: b
  - say: The self-weight of a prismatic beam of one material is a uniformly distributed load.
    why: Every unit of its length weighs the same.
    group: c
  - say: A point load stands for a load spread over a length that is small compared with the span.
    why: No real load acts at a point, but a short patch has nearly the same effect.
  - say: A load of 5 kN/m over 4 m totals 20 kN.
    why: The total of a uniform load is its intensity times its length.
    group: e
wrong:
  - say: A uniformly varying load is one whose size grows steadily with time.
    why: It varies with position along the beam.
    group: a
  - say: A load rising linearly from zero to $w$ over a length $L$ has a total of $wL$.
    why: The area of the triangle is $wL/2$.
    group: b
  - say: The intensity of a distributed load on a beam is measured in kN·m.
    why: It is force per length, kN/m.
    group: e
  - say: Water pressure on a vertical post of constant width is uniformly distributed.
    why: The pressure grows with depth, so the load is uniformly varying.
    group: c
  - say: The resultant of a triangular load acts a third of the way from its zero end.
    why: It acts two thirds of the way from the zero end.
  - say: A uniformly distributed load is, by definition, one that covers the whole span of the beam.
    why: It may cover any part of the span.
us_edition:
  replace:
    given in kN.: given in kips.
    kN/m: kip/ft
    4 m totals 20 kN: 4 ft totals 20 kips
    kN·m: kip·ft
