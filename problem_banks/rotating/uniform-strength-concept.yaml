id: rotating.uniform-strength-concept
kind: concept
title: Disc of uniform strength
level: 2
minutes: 3
about: the disc of uniform strength
question: What is a disc of uniform strength?
answer:
  - say: >-
      It is a spinning disc whose radial and hoop stresses are equal and the same at every radius, so all of it works at
      the allowable stress.
    marks: 1
  - say: Its thickness falls off outwards as $t = t_0 \exp(-\rho\omega^2 r^2/(2\sigma))$.
    marks: 1
right:
  - say: Its radial and hoop stresses are equal and the same at every radius.
    group: a
  - say: It is thickest at the centre and grows thinner towards the rim.
    group: b
  - say: It needs an outward pull at its rim, such as blades provide.
    group: c
  - say: For the same stress, a higher design speed calls for a steeper taper.
    group: d
  - say: The shape saves weight, because all of the material works at the allowable stress.
wrong:
  - say: It is thinnest at the centre and thickest at the rim, like a flywheel.
    why: It is thickest at the centre.
    group: b
  - say: It has one thickness throughout, which is what makes its stress uniform.
    why: In a flat disc the stress peaks at the centre.
    group: [b, d]
  - say: Its hoop stress is the same at every radius, and its radial stress is zero.
    why: The radial stress equals the hoop stress.
    group: [a, c]
  - say: Its thickness is inversely proportional to the distance from the axis.
    why: It falls off as $\exp(-\rho\omega^2 r^2/(2\sigma))$.
  - say: It keeps its uniform stress if a hole is bored through its centre.
    why: The radial stress must be zero at a free hole.
