id: bending.greatest-shear-stress-concept
kind: concept
title: Distribution of shear stress in beams
level: 2
minutes: 3
about: the distribution of shear stress in beams
question: Where is the transverse shear stress greatest, and how large is it, in a rectangle, a circle and a triangle?
answer:
  - say: >-
      It is zero at the top and bottom. At the neutral axis it peaks at 1.5 times the mean in a rectangle and 4/3 of the
      mean in a circle.
    marks: 1
  - say: In a triangle it peaks at 1.5 times the mean at mid-height, not at the neutral axis.
    marks: 1
right:
  - say: In a rectangle the greatest shear stress is 1.5 times the mean.
    why: The stress is a parabola over the depth, whose mean is two thirds of its peak.
    group: a
  - say: In a solid circle the elementary theory gives a peak of 4/3 of the mean.
    why: At a diameter $Q = d^3/12$ and $b = d$, so $VQ/(Ib) = 4V/(3A)$.
    group: b
  - say: In a triangle on its base, the elementary theory puts the peak at mid-height.
    why: The ratio $Q/b$ is a parabola that is zero at the apex and at the base.
    group: c
  - say: The transverse shear stress is zero at the top and bottom of a rectangle.
    why: Those faces are free, so they carry no complementary shear.
    group: d
  - say: The peak shear stress must exceed the mean, because the stress is not uniform.
    why: It is zero at the top and bottom, so it must be above the mean somewhere.
wrong:
  - say: The shear stress is greatest at the neutral axis, whatever the shape of the section.
    why: In a triangle it is greatest at mid-height.
    group: c
  - say: In a rectangle the shear stress is greatest where the bending stress is greatest.
    why: It is zero at the outer fibres.
    group: [a, d]
  - say: In a solid circle the elementary theory gives a peak of twice the mean.
    why: That is for a thin tube; a solid circle gives 4/3.
    group: b
  - say: In a rectangle the shear stress varies linearly from each face to the neutral axis.
    why: It varies parabolically.
    group: a
  - say: A vertical shear force causes no shear stress on the horizontal planes of a beam.
    why: An equal complementary shear stress acts on them.
