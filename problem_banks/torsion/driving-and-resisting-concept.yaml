id: torsion.driving-and-resisting-concept
kind: concept
title: Torques on a shaft that transmits power
level: 1
minutes: 3
about: the torques on a shaft that transmits power
question: Describe the torques that act on a shaft transmitting power at a steady speed.
answer:
  - say: A driving torque acts at the input, in the sense of rotation, and a resisting torque at the output, against it.
    marks: 1
  - say: At steady speed they balance, and the shaft between them carries that torque.
    marks: 1
right:
  - say: The driving torque acts on the shaft in the same sense as its rotation.
    why: It puts work into the shaft.
    group: a
  - say: At steady speed the driving torque equals the total resisting torque.
    why: With no angular acceleration, the torques must balance.
    group: b
  - say: For a given power, a faster shaft carries a smaller torque.
    why: The torque is $P/\omega$.
    group: c
  - say: The torque in a line shaft changes at each pulley where power is taken off.
    why: Each pulley puts its own torque on the shaft.
  - say: The power transmitted is the torque times the angular speed in radians per second.
    why: Work is torque times angle, and power is the rate of work.
wrong:
  - say: At steady speed the driving torque must exceed the total resisting torque.
    why: Any excess would accelerate the shaft.
    group: b
  - say: The driven machine applies a torque to the shaft in the sense of rotation.
    why: It resists the rotation.
    group: a
  - say: A shaft with a torque $T$ at one end and an opposite $T$ at the other carries $2T$.
    why: A cut shows that it carries $T$.
    group: b
  - say: For a given power, a faster shaft needs a larger diameter for strength.
    why: The torque $P/\omega$ is smaller, so a thinner shaft will do.
    group: c
  - say: A shaft that drives a load at steady speed has no twist, since the torques balance.
    why: The balanced torques are what twist it.
