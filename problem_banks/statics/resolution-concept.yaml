id: statics.resolution-concept
kind: concept
title: Finding a resultant by resolution
level: 1
minutes: 3
about: finding a resultant by resolution
question: Explain how the resultant of concurrent coplanar forces is found by resolution.
answer:
  - say: >-
      Split each force along two perpendicular axes and add each set of components with their signs, to give $R_x$ and
      $R_y$.
    marks: 1
  - say: >-
      Then $R = \sqrt{R_x^2 + R_y^2}$ and $\tan\theta = R_y/R_x$, the quadrant being fixed by the signs of the two sums.
    marks: 1
right:
  - say: The components along each axis are added with regard to their signs.
    why: Components in opposite senses cancel each other.
    group: a
  - say: With perpendicular axes, the size of the resultant is $\sqrt{R_x^2 + R_y^2}$.
    why: The two sums are the sides of a right-angled triangle, and the resultant is its hypotenuse.
    group: b
  - say: The signs of both component sums are needed to fix the resultant's quadrant.
    why: Their ratio alone is the same for two opposite directions.
    group: c
  - say: The size of the resultant is the same whichever perpendicular axes are chosen.
    why: The axes are only a means of calculation, and the forces do not depend on them.
    group: d
  - say: A component along one of two perpendicular axes is never larger than the force itself.
    why: It is the force times a cosine, which is at most 1.
wrong:
  - say: With perpendicular axes, the size of the resultant is $|R_x| + |R_y|$.
    why: Perpendicular components combine by Pythagoras.
    group: b
  - say: A positive value of $R_y/R_x$ shows that the resultant lies in the first quadrant.
    why: Both sums may be negative, which puts it in the third.
    group: c
  - say: A force $F$ at an angle $\theta$ to the vertical has a horizontal component $F\cos\theta$.
    why: With the angle taken from the vertical it is $F\sin\theta$.
  - say: The method works only if the two axes are horizontal and vertical.
    why: Any perpendicular pair will do.
    group: d
  - say: If the components along one axis sum to zero, the resultant is zero.
    why: The resultant may lie along the other axis.
    group: a
  - say: The sizes of two perpendicular components must add up to the size of the force that they replace.
    why: Their squares add up to the square of the force.
    group: b
