id: torsion.stress-distribution-concept
kind: concept
title: Shear stress across a twisted elastic round shaft
level: 1
minutes: 3
about: the shear stress across a twisted elastic round shaft
question: How does the shear stress vary across a twisted round shaft, and why?
answer:
  - say: Each section turns as a rigid disc, so the shear strain at radius $r$ is $r\theta/L$.
    marks: 1
  - say: 'By Hooke''s law the stress is proportional to $r$: zero on the axis and greatest at the surface.'
    marks: 1
right:
  - say: The shear stress is proportional to the distance from the axis.
    why: Radii stay straight, so strain grows with radius, and stress follows by Hooke's law.
    group: a
  - say: The shear stress on a cross-section acts at right angles to the radius.
    why: Each point moves round the axis as the section turns.
    group: b
  - say: The material next to the bore of a hollow shaft is under some shear stress.
    why: The stress is zero only on the axis, where a tube has no material.
    group: c
  - say: In a solid shaft, the metal beyond half the radius carries over 90 % of the torque.
    why: The core's share is $(1/2)^4$, about 6 %.
    group: d
  - say: Lengthwise planes through the axis must carry shear stress too, since shear is complementary.
    why: An element would spin unless equal shear acted on the planes at right angles.
wrong:
  - say: The shear stress is greatest on the axis and falls to zero at the surface.
    why: It is zero on the axis and greatest at the surface.
    group: [a, d]
  - say: The shear stress is proportional to the square of the distance from the axis.
    why: It is proportional to the distance itself.
    group: a
  - say: The shear stress in a hollow shaft rises from zero at the bore.
    why: It is proportional to radius, so it is not zero at the bore.
    group: c
  - say: The shear stress on a cross-section points radially outwards.
    why: It is tangential; a radial stress would have no moment about the axis.
    group: b
  - say: In a uniform shaft under end torques, the stress grows towards the free end.
    why: The torque, and so the stress, is the same at every section.
