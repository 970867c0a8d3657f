id: bending.assumptions-concept
kind: concept
title: Assumptions of simple bending theory
level: 2
minutes: 15
about: the assumptions of simple bending theory
question: State the assumptions of the simple theory of bending, and explain the part that each plays.
answer:
  - say: >-
      The material is homogeneous, isotropic and linearly elastic, with the same $E$ in tension and compression, so
      stress is one multiple of strain throughout.
    marks: 2
  - say: Plane sections stay plane and normal to the axis, so strain is proportional to distance from the neutral axis.
    marks: 2
  - say: >-
      The beam is initially straight and prismatic, so all fibres start with the same length and there is no stress
      concentration.
    marks: 2
  - say: The radius of curvature is large compared with the depth, so the strains are small.
    marks: 1
  - say: Each layer is free to strain independently, so it is in simple tension or compression.
    marks: 1
  - say: >-
      The loads lie in a plane of symmetry and there is no axial force, so the beam bends in that plane, without
      twisting, about a centroidal axis.
    marks: 2
right:
  - say: Cross-sections that are plane before bending are taken to stay plane.
    why: This is what makes the strain proportional to the distance from the neutral axis.
    group: a
  - say: Young's modulus is taken to be the same in tension and in compression.
    why: One straight line of stress then covers both sides of the axis.
    group: b
  - say: The radius of curvature is taken to be large compared with the depth.
    why: All the fibres then have nearly one length, and the strains are small.
    group: c
  - say: Each layer is taken to stretch or shorten free of pressure from its neighbours.
    why: Each fibre is then in simple tension or compression, with $\sigma = E\varepsilon$.
    group: d
  - say: The beam must be straight, or nearly so, before loading.
    why: In a sharply curved bar the fibres differ in length, and the stress is not linear.
wrong:
  - say: Cross-sections are taken to stay parallel to one another as the beam bends.
    why: They stay plane but rotate relative to one another.
    group: a
  - say: The cross-section must be symmetrical about its neutral axis.
    why: A T-section is allowed; the symmetry assumed is about the plane of loading.
  - say: The material is taken to be equally strong in tension and in compression.
    why: The moduli are taken as equal; the strengths may differ.
    group: b
  - say: The theory remains valid after the outer fibres have yielded.
    why: It needs stress to be proportional to strain throughout.
  - say: The depth of the beam is taken to be large compared with its span.
    why: The theory is for slender beams.
    group: c
  - say: Every layer is taken to have the same longitudinal strain.
    why: The strain is proportional to distance from the neutral axis.
    group: [a, d]
