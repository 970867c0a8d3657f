id: stress.greatest-shear-concept
kind: concept
title: Greatest shear stress at a point
level: 2
minutes: 8
about: the greatest shear stress at a point
question: >-
  Show that the greatest shear stress at a point is half the difference of the extreme principal stresses. Say which
  stresses to use in three dimensions.
answer:
  - say: >-
      Sketch a wedge cut from an element under $\sigma_1$ and $\sigma_2$, with its sloping face at $\theta$ to a
      principal plane.
    marks: 1
  - say: >-
      Resolving along that face gives
      $\tau = (\sigma_1 - \sigma_2)\sin\theta\cos\theta = \frac{\sigma_1 - \sigma_2}{2}\sin 2\theta$.
    marks: 2
  - say: This peaks at $\theta$ = 45°, where it is $(\sigma_1 - \sigma_2)/2$, the radius of Mohr's circle.
    marks: 1
  - say: In three dimensions, use the greatest and least of all three principal stresses, counting any that is zero.
    marks: 1
right:
  - say: The planes of greatest shear lie at 45° to the major and minor principal planes.
    why: The top of Mohr's circle is 90° from the principal points, and angles halve on the element.
    group: a
  - say: The greatest in-plane shear stress equals the radius of Mohr's circle.
    why: The circle is centred on the axis of zero shear, so it rises one radius above it.
    group: b
  - say: In plane stress with both principal stresses tensile, the greatest shear is out of plane.
    why: The third principal stress, zero, is then the least, and the largest circle passes through it.
    group: c
  - say: Adding the same pressure in all directions leaves the greatest shear stress unchanged.
    why: It shifts all three circles along the axis without changing their radii.
    group: d
  - say: In simple tension the greatest shear stress is exactly half the tensile stress.
    why: The circle runs from zero to the tensile stress.
wrong:
  - say: The greatest shear stress is half the sum of the extreme principal stresses.
    why: It is half their difference.
    group: [b, d]
  - say: The planes of greatest shear stress are always free of normal stress.
    why: They carry the mean of the two principal stresses.
  - say: In plane stress, principal stresses of +100 and +60 MPa give at most 20 MPa of shear on any plane.
    why: The third principal stress is zero, which gives 50 MPa.
    group: c
  - say: The greatest shear stress acts on the same plane as the greatest normal stress.
    why: That is a principal plane, which has no shear.
    group: a
  - say: Principal stresses of +50 and −50 MPa cancel and give no shear stress.
    why: Half their difference is 50 MPa.
    group: b
us_edition:
  replace:
    +100 and +60 MPa give at most 20 MPa: +10 and +6 ksi give at most 2 ksi
    +50 and −50 MPa: +5 and −5 ksi
    50 MPa: 5 ksi
