id: sections.product-of-inertia-concept
kind: concept
title: Product of inertia and the principal second moments
level: 2
minutes: 8
us_edition: true
about: the product of inertia and the principal second moments
question: >-
  Define the product of inertia, the principal axes and the principal second moments of an area. Say when the product is
  zero, and give the formula for the principal values.
answer:
  - say: The product of inertia is $I_{xy} = \int xy\,dA$.
    marks: 1
  - say: It may have either sign, and is zero if either axis is an axis of symmetry.
    marks: 1
  - say: The principal axes are the perpendicular pair for which it vanishes.
    marks: 1
  - say: >-
      The second moments about them, the principal second moments, are the greatest and least for axes through that
      point.
    marks: 1
  - say: They are $\frac{I_x + I_y}{2} \pm \sqrt{\left(\frac{I_x - I_y}{2}\right)^2 + I_{xy}^2}$.
    marks: 1
right:
  - say: The product of inertia of an area can be positive, negative or zero.
    why: Each element adds $xy\,\mathrm{d}A$, whose sign depends on its quadrant.
    group: a
  - say: The product of inertia is zero if either of the two axes is an axis of symmetry.
    why: Each element then has a mirror image whose $xy$ has the opposite sign.
    group: b
  - say: Of all axes through a point, the principal ones give the greatest and least second moments.
    why: As the axes turn, $I_x$ changes at a rate proportional to the product of inertia, which is zero for them.
    group: c
  - say: Every plane area has a pair of principal axes through its centroid.
    why: The product of inertia changes sign as the axes turn through 90°, so it is zero at some angle.
    group: d
  - say: Reversing the direction of one axis always reverses the sign of a non-zero product of inertia.
    why: One coordinate of every element changes sign, and so does each $xy$.
    group: a
wrong:
  - say: The product of inertia is the product of the two second moments, $I_x I_y$.
    why: It is $\int xy\,dA$.
    group: a
  - say: The product of inertia vanishes only if both axes are axes of symmetry.
    why: One is enough, and it vanishes for any principal axes.
    group: b
  - say: The product of inertia takes its greatest value about the principal axes.
    why: It is zero about them.
    group: c
  - say: A section with no axis of symmetry has no principal axes.
    why: Every section has them.
    group: d
  - say: The centroidal axes parallel to the legs of an angle section are its principal axes.
    why: The product of inertia is not zero about them; the principal axes are inclined.
