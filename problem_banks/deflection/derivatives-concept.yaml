id: deflection.derivatives-concept
kind: concept
title: Derivatives of the deflection of a uniform beam
level: 2
minutes: 3
about: the derivatives of the deflection of a uniform beam
question: What do the successive derivatives of a beam's deflection represent?
answer:
  - say: The first is the slope. The second, times the flexural rigidity $EI$, is the bending moment.
    marks: 1
  - say: >-
      For a uniform beam, $EI$ times the third is the shear force and $EI$ times the fourth is the load intensity; the
      signs depend on the convention.
    marks: 1
right:
  - say: Apart from sign, $EI$ times the second derivative is the bending moment.
    why: For small slopes the second derivative is the curvature, $M/(EI)$.
    group: a
  - say: Apart from sign, $EI$ times the third derivative is the shear force.
    why: The shear force is the derivative of the moment.
    group: b
  - say: Along an unloaded stretch the deflection is a polynomial of degree three at most.
    why: Its fourth derivative is proportional to the load, which is zero there.
    group: c
  - say: At a free end with no load on it, the second and third derivatives are both zero.
    why: They stand for the moment and the shear force, and a free end has neither.
    group: d
  - say: The first derivative has no unit, since it is one length divided by another.
    why: It is the slope, which for small angles is in radians.
  - say: The deflection and its first derivative are both continuous under a point load.
    why: A step or a kink would need an infinite curvature, and the moment is finite.
wrong:
  - say: Apart from sign, $EI$ times the second derivative is the shear force.
    why: It is the bending moment.
    group: [a, b]
  - say: Apart from sign, $EI$ times the third derivative is the load intensity.
    why: It is the shear force; the fourth derivative gives the load.
    group: b
  - say: Apart from sign, $EI$ times the first derivative is the bending moment.
    why: The first derivative is the slope.
    group: a
  - say: Under a uniformly distributed load the deflection is a polynomial of degree two.
    why: It is of degree four; the moment is of degree two.
    group: c
  - say: At a built-in end, the first and second derivatives must both be zero.
    why: The deflection and slope are zero, but the moment generally is not.
    group: d
