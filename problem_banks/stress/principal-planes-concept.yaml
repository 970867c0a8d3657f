id: stress.principal-planes-concept
kind: concept
title: Major and minor principal planes
level: 1
minutes: 3
about: the major and minor principal planes
question: >-
  What are the major and minor principal planes and stresses? At what angles do these planes lie to each other and to
  the planes of greatest shear stress?
answer:
  - say: >-
      Both planes are free of shear. The major carries the algebraically greatest normal stress, and the minor the
      least.
    marks: 1
  - say: They are 90° apart, and 45° from the planes of greatest shear stress.
    marks: 1
right:
  - say: Neither the major nor the minor principal plane carries any shear stress.
    why: A principal plane is defined as one with no shear stress.
    group: a
  - say: The major and minor principal planes are at right angles to each other.
    why: Their points are the ends of a diameter of Mohr's circle, and angles halve on the element.
    group: b
  - say: With tension positive, the minor principal stress can be the larger in size.
    why: They are ordered with their signs, so a large compression is the minor one.
    group: c
  - say: In plane stress, the two in-plane principal stresses add up to $\sigma_x + \sigma_y$.
    why: Both sums are twice the stress at the centre of Mohr's circle.
    group: d
  - say: The planes of greatest in-plane shear stress always bisect the angles between these two planes.
    why: On Mohr's circle their points lie halfway round between the principal points.
    group: a
wrong:
  - say: The major principal plane carries the greatest shear stress at the point.
    why: It carries no shear stress.
    group: a
  - say: The major and minor principal planes are at 45° to each other.
    why: They are at 90°; the planes of greatest shear lie at 45° to them.
    group: b
  - say: The major principal stress is always tensile and the minor always compressive.
    why: Both may have the same sign.
    group: c
  - say: With shear on the $x$ face, the major principal stress equals the larger of $\sigma_x$ and $\sigma_y$.
    why: The shear makes it greater than either.
    group: d
  - say: The minor principal plane is the plane on which the normal stress is zero.
    why: It has the least normal stress, which need not be zero.
    group: c
