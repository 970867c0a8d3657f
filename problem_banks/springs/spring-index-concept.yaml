id: springs.spring-index-concept
kind: concept
title: Spring index
level: 1
minutes: 3
about: the spring index
question: Define the spring index. What does a low value indicate?
answer:
  - say: It is the mean coil diameter over the wire diameter, $C = D/d$, a pure number.
    marks: 1
  - say: A low index means a tightly curved wire, in which curvature and direct shear add noticeably to the stress.
    marks: 1
right:
  - say: The spring index is the mean coil diameter divided by the wire diameter.
    why: That is its definition.
    group: a
  - say: The spring index is unchanged if every dimension of the spring is doubled.
    why: It is a ratio of two lengths.
    group: b
  - say: The correction to the stress for curvature is larger when the index is low.
    why: A tighter coil makes the inner fibres much shorter than the outer ones.
    group: c
  - say: A spring of 5 mm wire with an outside diameter of 45 mm has an index of 8.
    why: The mean diameter is 40 mm, which is 8 times the wire's.
    group: a
  - say: A spring of very low index is hard to make, because its wire must be bent so sharply.
    why: Sharp bending needs great force and can crack the wire.
wrong:
  - say: The spring index is the wire diameter divided by the mean coil diameter.
    why: It is the inverse, $D/d$.
    group: a
  - say: The spring index is the load per unit deflection, measured in N/mm.
    why: That is the stiffness; the index is a pure number.
    group: [a, b]
  - say: Springs in ordinary use typically have an index of between 50 and 100.
    why: The usual range is about 4 to 12.
  - say: For a given wire, load and number of turns, a higher index gives less deflection.
    why: The deflection grows as the cube of the index.
  - say: The simple torsion formula for the stress is most accurate when the index is low.
    why: It is most accurate when the index is high.
    group: c
  - say: Adding turns of the same size to a spring raises its index.
    why: The number of turns does not enter it.
    group: a
us_edition:
  replace:
    5 mm wire: 0.25 in wire
    45 mm: 2.25 in
    40 mm: 2 in
    N/mm: lb/in
