id: sections.perpendicular-axis-concept
kind: concept
title: Perpendicular-axis theorem
level: 1
minutes: 3
us_edition: true
about: the perpendicular-axis theorem
question: State the perpendicular-axis theorem.
answer:
  - say: For a plane area, $I_{zz} = I_{xx} + I_{yy}$.
    marks: 1
  - say: Here $x$ and $y$ are perpendicular axes in the plane, and $z$ is normal to it through their crossing.
    marks: 1
right:
  - say: The polar second moment is the sum of those about two perpendicular in-plane axes through the pole.
    why: For every element, $r^2 = x^2 + y^2$.
    group: a
  - say: The three axes must meet at one point, which need not be the centroid.
    why: The proof needs only that $r$, $x$ and $y$ are measured from one origin.
    group: b
  - say: A circle's polar second moment about its centre is twice that about a diameter.
    why: It is the sum of those about two perpendicular diameters, which are equal.
    group: c
  - say: The theorem holds for a plane area of any shape, symmetrical or not.
    why: The proof uses only Pythagoras' theorem for each element.
    group: d
  - say: A square of side $a$ has a polar second moment of $a^4/6$ about its centre.
    why: It is the sum of $a^4/12$ about each of its two centre lines.
  - say: The polar second moment of an area has the unit of length to the fourth power.
    why: It is an area times the square of a distance.
wrong:
  - say: The polar second moment is $\sqrt{I_{xx}^2 + I_{yy}^2}$, by Pythagoras' theorem.
    why: The second moments add directly, since $r^2 = x^2 + y^2$.
    group: [a, c]
  - say: The theorem holds only when all three axes pass through the centroid of the area.
    why: They may meet at any point in the plane.
    group: b
  - say: The theorem holds for the mass moments of any solid body as well as for a thin plate.
    why: It needs all the material to lie in one plane.
    group: d
  - say: The two axes in the plane may cross at any angle, provided that they meet on the third.
    why: They must be perpendicular.
    group: a
  - say: A circle's polar second moment about its centre is half that about a diameter.
    why: It is twice as large.
    group: c
  - say: The polar second moment of an area can be negative if the pole lies outside it.
    why: It is $\int r^2\,dA$, which is always positive.
