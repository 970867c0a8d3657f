id: bending.bending-stress-concept
kind: concept
title: Bending stress in a straight elastic beam
level: 1
minutes: 3
about: bending stress in a straight elastic beam
question: >-
  What is bending stress, and how does it vary over a section? Say which side is in tension in sagging and in hogging.
answer:
  - say: >-
      It is the normal stress that resists the bending moment. It is proportional to distance from the neutral axis:
      zero there and greatest at the farthest fibre.
    marks: 1
  - say: Sagging compresses the top and stretches the bottom; hogging does the reverse.
    marks: 1
right:
  - say: Bending stress is proportional to the distance from the neutral axis.
    why: Plane sections stay plane, so the strain is linear, and Hooke's law makes the stress so too.
    group: a
  - say: A hogging moment puts the top fibres of a level beam in tension.
    why: Hogging makes the top the outside of the curve, so it lengthens.
    group: b
  - say: Bending stress acts at right angles to the cross-section.
    why: It comes from the stretching and shortening of fibres along the beam.
    group: c
  - say: The tensile and compressive forces on a section form a couple equal to the moment.
    why: With no axial force they are equal and opposite, and their moment is all that resists the bending.
  - say: The stress at a given fibre doubles when the moment on the section is doubled.
    why: In $\sigma = My/I$, only $M$ changes.
wrong:
  - say: Bending stress varies parabolically over the depth and peaks at the neutral axis.
    why: That describes shear stress in a rectangle; bending stress is linear.
    group: a
  - say: A cantilever with a downward tip load has its bottom fibres in tension.
    why: It hogs, so the top is in tension.
    group: b
  - say: Bending stress acts in the plane of the section, parallel to the loads.
    why: It is a normal stress, along the beam.
    group: c
  - say: In a T-section the bending stress jumps where the width changes.
    why: It depends only on the distance from the neutral axis.
    group: a
  - say: Under one moment, a steel beam has more stress than a timber beam of the same section.
    why: $My/I$ does not involve the material.
