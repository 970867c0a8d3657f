id: advanced.sum-of-second-moments-concept
kind: concept
title: Second moments of area under a rotation of axes
level: 2
minutes: 15
us_edition: true
about: second moments of area under a rotation of axes
question: >-
  Prove that the sum of the second moments of an area about two perpendicular axes is unchanged when the axes are turned
  about their origin. Say what that sum represents.
answer:
  - say: >-
      Sketch an element $dA$ with coordinates $(u, v)$, and $(x, y)$ in axes turned through $\theta$. By definition
      $I_x = \int y^2\,dA$ and $I_y = \int x^2\,dA$.
    marks: 2
  - say: The coordinates are related by $x = u\cos\theta + v\sin\theta$ and $y = v\cos\theta - u\sin\theta$.
    marks: 2
  - say: >-
      Squaring and integrating, $I_x = I_u\cos^2\theta + I_v\sin^2\theta - I_{uv}\sin 2\theta$ and
      $I_y = I_u\sin^2\theta + I_v\cos^2\theta + I_{uv}\sin 2\theta$.
    marks: 2
  - say: On adding, the product terms cancel and $\sin^2\theta + \cos^2\theta = 1$, so $I_x + I_y = I_u + I_v$.
    marks: 2
  - say: Both sums equal $\int r^2\,dA$, the polar second moment about the origin, since $x^2 + y^2 = u^2 + v^2 = r^2$.
    marks: 2
right:
  - say: The sum $I_x + I_y$ equals the polar second moment about the origin.
    why: For every element, $x^2 + y^2 = r^2$.
    group: a
  - say: The sum $I_x + I_y$ is constant because no element's distance from the origin alters.
    why: The sum is the integral of $r^2$ over the area, and turning the axes leaves every $r$ as it was.
    group: b
  - say: As the axes turn, any rise in $I_x$ is matched by an equal fall in $I_y$.
    why: Their sum is the polar second moment, which does not change.
    group: c
  - say: A square has the same second moment about a diagonal as about a centre line parallel to a side.
    why: In both pairs of axes symmetry makes $I_x = I_y$, and the sum is the same.
    group: d
  - say: Turning the axes through exactly 90° interchanges the values of $I_x$ and $I_y$.
    why: Each axis then lies where the other one was.
  - say: The second moment about any axis through a point lies between zero and the polar one.
    why: It and the one about the perpendicular axis are both positive, and they add up to the polar one.
wrong:
  - say: The sum $I_x + I_y$ is also unchanged when the origin is moved to any other point.
    why: It grows with the origin's distance from the centroid.
    group: [a, b]
  - say: The sum $I_x + I_y$ is larger for the principal axes than for any other pair.
    why: It is the same for every perpendicular pair through the point.
    group: [a, b, c]
  - say: The sum $I_x + I_y$ stays constant as the axes turn only if the origin is at the centroid.
    why: It does so for any fixed origin.
    group: b
  - say: The product of inertia of any section is also unchanged as the axes turn.
    why: It varies with the angle, and vanishes for principal axes.
  - say: An oblong rectangle has the same second moment about every axis through its centroid.
    why: Only the sum for a perpendicular pair is constant.
    group: d
