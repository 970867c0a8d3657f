id: impact.proof-resilience-concept
kind: concept
title: Resilience and proof resilience
level: 1
minutes: 3
about: resilience and proof resilience
question: How does resilience differ from proof resilience?
answer:
  - say: Resilience is the strain energy stored at any load within the elastic range.
    marks: 1
  - say: Proof resilience is the most that can be stored without permanent set, reached at the elastic limit.
    marks: 1
right:
  - say: Proof resilience is the most energy that a body can store without permanent set.
    why: It is the strain energy at the elastic limit, beyond which some strain stays.
    group: a
  - say: A linear bar at half its elastic limit holds a quarter of its proof resilience.
    why: Energy goes as the square of the stress.
    group: b
  - say: Of two uniform ties of one steel, the one of larger volume stores more energy at its elastic limit.
    why: Each unit of volume holds the same energy at that stress.
    group: c
  - say: Resilience and proof resilience of a body are both measured in joules.
    why: Each is an amount of strain energy.
    group: d
  - say: A notch lowers a bar's proof resilience, because the metal there yields before the rest.
    why: When the notch reaches the elastic limit, most of the bar is still lightly stressed and holds little energy.
wrong:
  - say: Proof resilience is the energy that a body has absorbed when it breaks.
    why: It is the energy at the elastic limit.
    group: a
  - say: A linear bar at half its elastic limit holds half of its proof resilience.
    why: Energy goes as stress squared, so it holds a quarter.
    group: b
  - say: Proof resilience is the stress that leaves a permanent strain of 0.2 %.
    why: That is the proof stress; proof resilience is an energy.
    group: [a, d]
  - say: The proof resilience of a uniform bar depends on its area but not on its length.
    why: It is proportional to the volume.
    group: c
  - say: The proof resilience of a bar rises as the elastic load on it is increased.
    why: The stored energy rises; the proof resilience is a fixed limit.
  - say: Two bars of the same size must have the same proof resilience, whatever they are made from.
    why: It depends on the elastic limit and the modulus.
us_edition:
  replace:
    joules: inch-pounds
