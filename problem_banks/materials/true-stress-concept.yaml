id: materials.true-stress-concept
kind: concept
title: True and engineering stress and strain
subtopic: material-behaviour
level: 1
minutes: 4
about: true and engineering stress and strain in a tensile test
question: Distinguish between engineering and true stress, and between engineering and true strain.
answer:
  - say: Engineering stress is the load over the original area; true stress is the load over the present area.
    marks: 1
  - say: >-
      Engineering strain is the stretch over the original length; true strain is the natural logarithm of the ratio of
      the lengths.
    marks: 1
right:
  - say: In tension, true stress is greater than engineering stress.
    why: The present area is less than the original one.
    group: a
  - say: The two kinds of stress are almost equal while a metal is elastic.
    why: The area has then changed by a tiny fraction.
    group: b
  - say: Engineering stress falls after the greatest load because the specimen necks.
    why: The area shrinks faster than the metal hardens.
    group: c
  - say: The true strains of successive stretches add up to the total true strain.
    why: The logarithms of the length ratios add.
    group: d
  - say: A metal keeps nearly the same volume as it flows plastically.
    why: Plastic flow is slip, which changes shape and not volume.
    group: e
wrong:
  - say: In tension, true strain is greater than engineering strain.
    why: The logarithm of $1 + e$ is less than $e$.
    group: a
  - say: The two kinds of stress differ most while a metal is elastic.
    why: They differ most after necking, when the area has changed most.
    group: b
  - say: Engineering stress falls after the greatest load because the metal softens.
    why: The metal goes on hardening; it is the area that falls.
    group: c
  - say: After necking, true stress at the neck still follows from the stretch of the gauge length.
    why: The strain is no longer uniform, so the neck must be measured.
    group: d
  - say: The ultimate tensile strength is the greatest load over the area of the neck.
    why: It uses the original area.
    group: e
