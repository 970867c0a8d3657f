id: springs.kinds-of-spring-concept
kind: concept
title: Springs and their kinds
level: 1
minutes: 3
about: springs and their kinds
question: What is a spring? Name three kinds other than helical and leaf springs.
answer:
  - say: A spring is an elastic part made to deform a great deal under load and to recover fully.
    marks: 1
  - say: Any three of torsion bars, and flat spiral, ring and disc (Belleville) springs.
    marks: 1
right:
  - say: A spring is made to deflect a long way and still recover its shape.
    why: Its job is to store and return energy elastically.
    group: a
  - say: A Belleville spring is a conical disc that flattens under an axial load.
    why: The cone's height gives it a short, stiff travel.
    group: b
  - say: A flat spiral spring is a strip wound in one plane, as in a clock.
    why: Its turns lie inside one another, and it is wound up about its centre.
    group: c
  - say: Helical springs are classed as close-coiled or open-coiled by their helix angle.
    why: The angle decides whether bending of the wire under an axial load matters.
  - say: A torsion bar counts as a spring, since it stores energy by twisting elastically.
    why: Any part that is meant to deflect elastically under load is a spring.
    group: a
wrong:
  - say: A spring takes up energy by yielding a little each time it is loaded.
    why: It must stay elastic so as to recover.
    group: a
  - say: A steel spring is flexible because spring steel has a very low modulus.
    why: Its modulus is that of any steel; the flexibility comes from its shape.
  - say: A Belleville spring is a stack of long flat strips of graduated length.
    why: That is a leaf spring; a Belleville spring is a conical disc.
    group: b
  - say: A flat spiral spring is a wire wound along a cylinder at a constant radius.
    why: That is a helical spring.
    group: c
  - say: A helical spring can take axial loads only, never a torque about its axis.
    why: Helical torsion springs do just that, as in a clothes peg.
  - say: Every spring must be made of metal, because no other material can store energy elastically.
    why: Rubber, timber, composites and air are all used.
