id: sections.radius-of-gyration-concept
kind: concept
title: Radius of gyration
level: 1
minutes: 3
us_edition: true
about: the radius of gyration
question: Define the radius of gyration of an area, and say what it represents.
answer:
  - say: It is $k = \sqrt{I/A}$, a length.
    marks: 1
  - say: It is the distance from the axis at which the whole area could be gathered without changing its second moment.
    marks: 1
right:
  - say: The radius of gyration of an area about an axis is $\sqrt{I/A}$.
    why: It is defined by $I = Ak^2$.
    group: a
  - say: Gathering the whole area at the radius of gyration would leave $I$ unchanged.
    why: The second moment would then be $Ak^2$, which is how $k$ is defined.
    group: b
  - say: One section can have different radii of gyration about different axes.
    why: The area is the same, but $I$ depends on the axis.
  - say: A solid circle's radius of gyration about a diameter is half its radius.
    why: $I/A$ is $\pi r^4/4$ divided by $\pi r^2$, which is $r^2/4$.
    group: d
  - say: The least radius of gyration matters for a strut, because it governs buckling.
    why: A strut that is held equally in all directions buckles about the axis for which $L/k$ is greatest.
wrong:
  - say: The radius of gyration of an area about an axis is $I/A$.
    why: That is its square.
    group: [a, b]
  - say: The radius of gyration is the distance from the axis to the centroid of the area.
    why: That distance is zero for a centroidal axis, but the radius of gyration is not.
    group: [b, d]
  - say: A solid circle's radius of gyration about a diameter equals its radius.
    why: It is half the radius.
    group: d
  - say: A tube has a smaller centroidal radius of gyration than a solid rod of equal area.
    why: Its material lies farther out, so the radius is larger.
  - say: Doubling every dimension of a section makes its radius of gyration four times as large.
    why: It is a length, so it doubles.
