id: sections.standard-second-moments-concept
kind: concept
title: Second moments of standard shapes
level: 1
minutes: 8
us_edition: true
about: the second moments of standard shapes
question: Give the centroidal second moments of area of a rectangle, a triangle, a circle, a ring and a semicircle.
answer:
  - say: 'Rectangle: $bd^3/12$. Triangle: $bh^3/36$. Each is about the centroidal axis parallel to the base $b$.'
    marks: 2
  - say: 'Circle: $\pi d^4/64$. Ring: $\pi(D^4 - d^4)/64$.'
    marks: 2
  - say: 'Semicircle: $0.110r^4$ about the axis parallel to its diameter, and $\pi r^4/8$ about its axis of symmetry.'
    marks: 1
right:
  - say: A rectangle has $I = bd^3/12$ about the centroidal axis parallel to its side $b$.
    why: It is the integral of $by^2$ from $-d/2$ to $d/2$.
    group: a
  - say: A triangle has $I = bh^3/36$ about the centroidal axis parallel to its base $b$.
    why: It has $bh^3/12$ about the base, from which the parallel-axis theorem takes $(bh/2)(h/3)^2$.
    group: b
  - say: A circle of diameter $d$ has $I = \pi d^4/64$ about any diameter.
    why: It is half of the polar second moment, $\pi d^4/32$.
    group: c
  - say: A semicircle of radius $r$ has $I = \pi r^4/8$ about its axis of symmetry.
    why: That axis is a diameter of the full circle, which has $\pi r^4/4$, and each half gives the same share.
    group: d
  - say: A concentric hole's $I$ is simply subtracted, because it shares the outer shape's axis.
    why: Second moments about one axis add and subtract, with no transfer term.
    group: e
wrong:
  - say: A rectangle has $I = bd^3/3$ about the centroidal axis parallel to its side $b$.
    why: That is the value about the side itself.
    group: a
  - say: A triangle has $I = bh^3/12$ about the centroidal axis parallel to its base $b$.
    why: That is the value about the base itself.
    group: b
  - say: A circle of diameter $d$ has $I = \pi d^4/32$ about any diameter.
    why: That is the polar second moment.
    group: c
  - say: A ring of diameters $D$ and $d$ has $I = \pi(D - d)^4/64$ about a diameter.
    why: 'The fourth powers are subtracted: $\pi(D^4 - d^4)/64$.'
    group: e
  - say: A semicircle has $I = \pi r^4/8$ about the centroidal axis parallel to its straight edge.
    why: That is the value about the edge; the centroidal one is $0.110r^4$.
    group: d
