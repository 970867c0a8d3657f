id: impact.resilience-terms-concept
kind: concept
title: Resilience, proof resilience and the modulus of resilience
level: 1
minutes: 3
about: resilience, proof resilience and the modulus of resilience
question: Define resilience, proof resilience and modulus of resilience.
answer:
  - say: >-
      Resilience is the elastic strain energy stored in a body; proof resilience is its greatest value, reached at the
      elastic limit.
    marks: 1
  - say: The modulus of resilience is the proof resilience per unit volume, $\sigma_y^2/(2E)$.
    marks: 1
right:
  - say: The modulus of resilience is the proof resilience per unit volume of a uniformly stressed bar.
    why: Under uniform stress every unit of volume holds the same energy at the elastic limit.
    group: a
  - say: The modulus of resilience is a property of the material, whatever the bar's size.
    why: It is $\sigma_y^2/(2E)$, in which no dimension of the bar appears.
    group: b
  - say: A high elastic limit and a low Young's modulus give a high modulus of resilience.
    why: It is the square of the elastic limit divided by $2E$.
    group: c
  - say: The modulus of resilience can be expressed in the same unit as stress.
    why: Energy over volume is force times length over length cubed, which is force over area.
    group: d
  - say: A material for springs should have a high modulus of resilience.
    why: A spring must store much energy in little material, and give it all back.
wrong:
  - say: The modulus of resilience is the whole area under the stress-strain curve to fracture.
    why: That is the modulus of toughness.
    group: a
  - say: Doubling the volume of a bar doubles its modulus of resilience.
    why: It doubles the proof resilience; the modulus is per unit volume.
    group: [a, b]
  - say: At the same Young's modulus, doubling the elastic limit doubles the modulus of resilience.
    why: It goes as the square of the elastic limit.
    group: c
  - say: With an elastic limit $\sigma_y$, the modulus of resilience is $\sigma_y/(2E)$.
    why: 'The stress is squared: $\sigma_y^2/(2E)$.'
    group: d
  - say: Mild steel has a higher modulus of resilience than spring steel, as it is more ductile.
    why: Ductility does not enter; spring steel has the higher elastic limit.
    group: c
  - say: The proof resilience of a body is usually quoted in newtons, as it is a limiting load.
    why: It is an energy, in joules.
    group: a
us_edition:
  replace:
    joules: inch-pounds
    newtons: pounds
