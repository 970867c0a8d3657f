id: sections.section-modulus-concept
kind: concept
title: Section modulus
level: 1
minutes: 3
about: the section modulus
question: Define the section modulus, say what it measures, and give it for a rectangle, a circle and a tube.
answer:
  - say: $Z = I/y_{\max}$ about the neutral axis, in mm³. Since $M = \sigma_{\max} Z$, it measures strength in bending.
    marks: 1
  - say: 'Rectangle: $bd^2/6$. Circle: $\pi d^3/32$. Tube: $\pi(D^4 - d^4)/(32D)$.'
    marks: 1
right:
  - say: The section modulus is $I$ divided by the distance to the farthest fibre.
    why: It is defined so that the greatest stress, $My_{\max}/I$, is the moment divided by it.
    group: a
  - say: At a given allowable stress, the moment a beam can carry is proportional to $Z$.
    why: That moment is the allowable stress times $Z$.
    group: b
  - say: Doubling the depth of a rectangle makes its section modulus four times as large.
    why: It is $bd^2/6$, in which the depth is squared.
    group: c
  - say: A solid circle of diameter $d$ has a section modulus in bending of $\pi d^3/32$.
    why: It is $\pi d^4/64$ divided by $d/2$.
    group: d
  - say: A T-section has two section moduli, since its faces are unequally far from the centroid.
    why: The same $I$ is divided by a different distance for each face.
    group: a
wrong:
  - say: The section modulus is $I$ divided by the overall depth of the section.
    why: The divisor is the distance from the neutral axis to the farthest fibre.
    group: a
  - say: Doubling the depth of a rectangle makes its section modulus eight times as large.
    why: $I$ grows eightfold, but $Z = bd^2/6$ only fourfold.
    group: c
  - say: A solid circle of diameter $d$ has a section modulus in bending of $\pi d^3/16$.
    why: That is the polar modulus, used in torsion.
    group: d
  - say: A tube's section modulus is that of the outer circle minus that of the hole.
    why: Second moments are subtracted, and the result is divided by the outer radius.
  - say: Under a given moment, a larger section modulus gives a larger bending stress.
    why: The stress is $M/Z$, so it is smaller.
    group: b
  - say: A square has the same section modulus about a diagonal as about a centre line, since $I$ is the same.
    why: The corner is farther from the axis, so the modulus is smaller.
us_edition:
  symbols: {Z: S}
  replace:
    mm³: in³
