id: springs.resilience-concept
kind: concept
title: Resilience of a spring
level: 1
minutes: 3
about: the resilience of a spring
question: What is meant by the resilience of a spring, and by its proof resilience?
answer:
  - say: >-
      It is the strain energy that the spring can store and give back without passing a set stress; for a linear spring,
      $W\delta/2$.
    marks: 1
  - say: Its value at the elastic limit is the proof resilience.
    marks: 1
right:
  - say: A linear spring stores half the product of its load and its deflection.
    why: That is the area of the triangle under its graph of load against deflection.
    group: a
  - say: The proof resilience is the energy stored when the elastic limit is just reached.
    why: It is the most that can be stored without a permanent set.
    group: b
  - say: Doubling the deflection of a linear spring makes it store four times the energy.
    why: The energy is $k\delta^2/2$.
    group: c
  - say: Under the same load, a softer linear spring stores more energy than a stiffer one.
    why: The energy is $W^2/(2k)$.
    group: d
  - say: At a given peak stress, doubling the number of active coils doubles the energy stored.
    why: The stress fixes the energy per unit volume, and the volume doubles.
wrong:
  - say: A linear spring stores the full product of its final load and its deflection.
    why: The load grows from zero, so the energy is half of that.
    group: a
  - say: The resilience of a spring is the load that it needs for unit deflection.
    why: That is its stiffness; resilience is energy.
    group: b
  - say: The energy stored in a linear spring is directly proportional to its stress.
    why: It goes as the square of the stress.
    group: c
  - say: Two linear springs under equal loads store equal energy, whatever their stiffness.
    why: The energy is $W^2/(2k)$.
    group: d
  - say: The proof resilience is the energy that a spring absorbs before it breaks.
    why: It is the energy at the elastic limit.
    group: b
  - say: A spring must yield before it can store energy, because elastic strain absorbs no work at all.
    why: It is elastic strain that stores the energy.
    group: b
