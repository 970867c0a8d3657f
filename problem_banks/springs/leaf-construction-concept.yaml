id: springs.leaf-construction-concept
kind: concept
title: How a leaf spring is built
level: 1
minutes: 3
us_edition: true
about: how a leaf spring is built
question: Describe the construction of a leaf spring and the reason for it.
answer:
  - say: Plates of one width and thickness, but of graduated lengths, are clamped in a stack.
    marks: 1
  - say: The section then follows the bending moment, so the spring acts as a beam of nearly uniform strength.
    marks: 1
right:
  - say: The plates usually have one width and thickness but graduated lengths.
    why: They are like strips cut from one diamond-shaped plate.
    group: a
  - say: A semi-elliptic spring has most plates at its centre, where the moment is greatest.
    why: The section modulus then follows the bending moment.
    group: b
  - say: The plates are free to slide over one another as the spring deflects.
    why: They are clamped only at the centre, so each bends about its own neutral axis.
    group: c
  - say: The stack is shaped to act as a beam of nearly uniform strength.
    why: The number of plates falls with the moment, so the stress stays about the same.
    group: d
  - say: Friction between the plates always takes some energy out of a vibration.
    why: The plates rub as they slide, which turns work into heat.
    group: c
wrong:
  - say: The plates are bonded along their length so that they bend as one solid beam.
    why: They slide, and each bends about its own axis.
    group: c
  - say: A semi-elliptic spring has most plates at its ends, where it is supported.
    why: It has most at the centre, where the moment is greatest.
    group: b
  - say: The plates are graduated because the moment is constant.
    why: The moment varies, and the graduation follows it to keep the stress uniform.
    group: [a, d]
  - say: A stack of $n$ plates has $n^3$ times the second moment of one plate.
    why: The plates bend separately, so it has $n$ times as much.
    group: c
  - say: The load on a carriage spring curves its plates further.
    why: The load flattens them.
