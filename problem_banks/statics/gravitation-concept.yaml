id: statics.gravitation-concept
kind: concept
title: Law of gravitation
level: 1
minutes: 3
about: the law of gravitation
question: State Newton's law of gravitation.
answer:
  - say: Two particles attract each other along the line that joins them, with a force $F = G m_1 m_2/r^2$.
    marks: 1
  - say: >-
      Here $m_1$ and $m_2$ are their masses, $r$ is the distance between them and $G = 6.67 \times 10^{-11}$ N·m²/kg².
    marks: 1
right:
  - say: Doubling the distance between two particles cuts their attraction to a quarter.
    why: The force varies inversely as the square of the distance.
    group: a
  - say: The Moon pulls on the Earth exactly as hard as the Earth pulls on the Moon.
    why: The two pulls are an action and its reaction.
    group: b
  - say: The constant $G$ has the same value on every planet.
    why: It is a universal constant; it is $g$ that differs from one planet to another.
    group: c
  - say: Doubling the masses of both particles makes their attraction four times as large.
    why: The force is proportional to the product of the masses.
    group: d
  - say: An astronaut in orbit is still attracted by the Earth, despite feeling weightless.
    why: That attraction keeps the astronaut in orbit; the feeling comes from falling freely with the craft.
wrong:
  - say: The attraction between two particles is inversely proportional to their distance apart.
    why: It varies inversely as the square of the distance.
    group: a
  - say: Of two bodies that attract each other, the lighter one feels the larger force.
    why: The forces are equal; the lighter one accelerates more.
    group: b
  - say: The constant $G$ is the acceleration of free fall, 9.81 m/s².
    why: That is $g$; $G$ is a universal constant with a different unit.
    group: c
  - say: The attraction between two particles is proportional to the sum of their masses.
    why: It is proportional to their product.
    group: d
  - say: For two uniform spheres, the distance in the law is the gap between their surfaces.
    why: It is the distance between their centres.
us_edition:
  replace:
    6.67 \times 10^{-11}$ N·m²/kg²: 3.44 \times 10^{-8}$ lb·ft²/slug²
    9.81 m/s²: 32.2 ft/s²
