id: vessels.lame-assumptions-concept
kind: concept
title: Assumptions behind Lamé's equations
level: 2
minutes: 11
about: the assumptions behind Lamé's equations
question: State the assumptions of Lamé's theory of thick cylinders, and explain how each is used.
answer:
  - say: >-
      The material is homogeneous, isotropic and linearly elastic, so Hooke's law holds with one $E$ and one $\nu$
      throughout the wall.
    marks: 2
  - say: >-
      The cylinder and its load are symmetric about the axis, so the stresses depend only on the radius, and the radial,
      hoop and axial stresses are principal.
    marks: 2
  - say: >-
      Plane cross-sections stay plane, so the longitudinal strain is uniform; with a uniform longitudinal stress, the
      sum of the radial and hoop stresses is then constant.
    marks: 2
  - say: The section is far from the ends, whose local effects are ignored.
    marks: 1
right:
  - say: The longitudinal strain is taken to be the same at every radius.
    why: Plane sections of a long cylinder stay plane.
    group: a
  - say: The pressure is taken to be symmetric about the axis of the cylinder.
    why: The stresses then depend on the radius alone.
    group: b
  - say: The whole wall is taken to remain linearly elastic.
    why: The derivation uses Hooke's law at every radius.
    group: c
  - say: The section considered is taken to be well away from the ends.
    why: The ends restrain the wall and disturb the stresses near them.
    group: d
  - say: The material is taken to have the same elastic properties in every direction.
    why: The derivation uses one modulus and one Poisson's ratio.
wrong:
  - say: The hoop strain is taken to be the same at every radius.
    why: It varies through the wall; the longitudinal strain is uniform.
    group: a
  - say: The radial stress is taken to be negligible compared with the hoop stress.
    why: That is the thin-wall assumption.
  - say: The equations still hold in metal that has yielded near the bore.
    why: They rest on Hooke's law.
    group: c
  - say: Cross-sections are taken to warp into cones as the pressure rises.
    why: They are taken to stay plane.
    group: a
  - say: The equations give the stresses right up to the joint with an end cap.
    why: Local bending near the ends is ignored.
    group: [b, d]
  - say: The theory applies to internal pressure only, since uniform pressure outside breaks the symmetry.
    why: Uniform external pressure is symmetric too, and is covered.
