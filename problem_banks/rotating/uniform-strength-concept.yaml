id: rotating.uniform-strength-concept
kind: concept
title: Disc of uniform strength
level: 2
minutes: 3
about: the disc of uniform strength
question: What is a disc of uniform strength, and how does its thickness vary with radius?
answer:
  - say: >-
      It is a spinning disc whose radial and hoop stresses are equal and the same at every radius, so all of it works at
      the allowable stress.
    marks: 1
  - say: Its thickness falls off outwards as $t = t_0 \exp(-\rho\omega^2 r^2/(2\sigma))$.
    marks: 1
right:
  - say: Its radial and hoop stresses are equal and the same at every radius.
    why: That is the condition from which its profile is worked out.
    group: a
  - say: It is thickest at the centre and grows thinner towards the rim.
    why: The inner metal must hold in all that lies outside it, and at a fixed stress that takes more thickness.
    group: b
  - say: It needs an outward pull at its rim, such as blades provide.
    why: The radial stress must keep its full value at the rim, and at a free edge it would be zero.
    group: c
  - say: For the same stress, a higher design speed calls for a steeper taper.
    why: The thickness falls as $\exp(-\rho\omega^2 r^2/(2\sigma))$, and so faster at a greater $\omega$.
    group: d
  - say: The shape saves weight, because all of the material works at the allowable stress.
    why: In a disc of uniform thickness only the centre reaches that stress, and the rest is underused.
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
