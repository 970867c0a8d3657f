id: deflection.elastic-curve-concept
kind: concept
title: Elastic curve
level: 1
minutes: 3
about: the elastic curve
question: What is the elastic curve of a beam, and what do its ordinate, gradient and curvature represent?
answer:
  - say: It is the shape that the beam's centroidal axis takes under load while the material stays elastic.
    marks: 1
  - say: Its ordinate is the deflection, its gradient is the slope and its curvature is $M/(EI)$.
    marks: 1
right:
  - say: The elastic curve is the shape taken by the axis of the loaded beam.
    why: It is the graph of deflection against position along the beam.
    group: a
  - say: A uniform beam's elastic curve is most sharply curved where the moment is largest.
    why: The curvature is $M/(EI)$.
    group: b
  - say: A length of an initially straight beam that has no moment stays straight.
    why: Its curvature is zero, though it may move and tilt.
    group: c
  - say: The elastic curve passes under a point load smoothly, with no kink.
    why: A kink would need an infinite curvature, and the moment there is finite.
    group: d
  - say: The elastic curve must leave a rigid built-in end along the unloaded axis.
    why: Such an end allows no rotation.
wrong:
  - say: The elastic curve is the part of the stress-strain graph below the yield point.
    why: It is the deflected shape of the beam's axis.
    group: a
  - say: The elastic curve always has the same shape as the bending moment diagram.
    why: The moment gives its curvature, not its ordinate.
    group: a
  - say: The elastic curve has a sharp corner under each point load.
    why: The slope is continuous; the corner is in the moment diagram.
    group: d
  - say: The elastic curve of a uniform beam is a circular arc under any loading.
    why: It is circular only where the moment is constant.
    group: b
  - say: A tip-loaded uniform cantilever is most sharply curved at its free end.
    why: The moment, and so the curvature, is zero there.
    group: [b, c]
  - say: The elastic curve of a uniform beam usually changes if a steel of higher strength is used.
    why: It depends on $E$, which is much the same for all steels.
