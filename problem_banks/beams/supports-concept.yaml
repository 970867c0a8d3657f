id: beams.supports-concept
kind: concept
title: Supports and their reactions
level: 1
minutes: 3
about: supports and their reactions
question: Name the kinds of support for a beam loaded in one plane, and the reactions that each can give.
answer:
  - say: A roller gives one force, normal to the surface on which it rolls.
    marks: 0.5
  - say: A pin gives two components of force and no moment.
    marks: 0.5
  - say: A fixed end gives two components of force and a moment.
    marks: 1
right:
  - say: A roller gives a single force, normal to the surface on which it rolls.
    why: It cannot resist movement along the surface, or turning.
    group: a
  - say: A pin stops the beam from moving at that point but lets it rotate.
    why: So it supplies a force but no moment.
    group: b
  - say: In a plane problem, a fixed end can give two force components and a moment.
    why: It stops two movements and one rotation, and each needs a reaction.
    group: c
  - say: The reaction at a pin can act in any direction in the plane.
    why: It stops movement both ways, so it has two independent components.
    group: d
  - say: A beam on one pin and one level roller expands freely, because the roller moves along.
    why: Only the pin holds the beam along its length.
    group: a
wrong:
  - say: A roller on a sloping surface gives a reaction that is vertical.
    why: The reaction is normal to the slope.
    group: a
  - say: A pin gives two force components and a moment that resists rotation.
    why: A pin lets the beam turn, so it gives no moment.
    group: b
  - say: A fixed end resists vertical force and moment, but never horizontal force.
    why: It prevents horizontal movement too.
    group: c
  - say: The reaction at a pin always acts at right angles to the beam.
    why: It may also have a component along the beam.
    group: d
  - say: A beam on two level rollers can carry an inclined load without sliding.
    why: Neither roller can resist the horizontal component.
    group: a
