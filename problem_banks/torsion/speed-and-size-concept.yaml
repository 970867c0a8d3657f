id: torsion.speed-and-size-concept
kind: concept
title: Speed and the size of a shaft
level: 1
minutes: 3
about: the speed of a solid shaft that transmits power
question: Two solid shafts of one material transmit the same power at different speeds. Which can be thinner, and why?
answer:
  - say: Power is torque times angular speed, so the faster shaft carries the smaller torque.
    marks: 1
  - say: >-
      At a given allowable stress the diameter grows with the torque (as its cube root), so the faster one can be
      thinner.
    marks: 1
right:
  - say: At a given power, doubling the speed halves the torque.
    why: Power is torque times angular speed.
    group: a
  - say: The slow shaft of a reduction gearbox carries more torque than the fast one.
    why: Nearly the same power passes at a lower speed.
    group: b
  - say: At a given power and stress, eight times the speed allows half the diameter.
    why: The torque that a shaft can carry goes as the cube of its diameter.
    group: c
  - say: At a given torque, the shear stress does not depend on the speed.
    why: It is fixed by the torque and the section.
    group: d
  - say: At a given torque, the power is proportional to the speed.
    why: Power is torque times angular speed.
    group: a
wrong:
  - say: At a given power, doubling the speed doubles the torque.
    why: It halves the torque.
    group: a
  - say: The two shafts of an ideal reduction gearbox carry the same torque.
    why: They carry the same power.
    group: b
  - say: At a given power and stress, twice the speed allows half the diameter.
    why: The diameter falls by the cube root of 2.
    group: c
  - say: At a given torque, the shear stress is proportional to the speed.
    why: The power is, but the stress is unchanged.
    group: d
  - say: At a given speed and stress, doubling the diameter doubles the power that is carried.
    why: It carries eight times the power.
