id: deflection.cantilever-methods-concept
kind: concept
title: Methods for the slope and deflection of a cantilever
level: 1
minutes: 3
about: methods for the slope and deflection of a cantilever
question: Outline two methods of finding the slope and deflection of a cantilever.
answer:
  - say: Integrate $EI\,d^2y/dx^2 = M$ twice, with no slope or deflection at the wall. Macaulay's form suits several loads.
    marks: 1
  - say: >-
      By moment-area, the area of the $M/EI$ diagram gives the slope, and its moment about the tip the deflection. An
      outline of the conjugate beam or an energy method also serves.
    marks: 1
right:
  - say: Double integration uses zero slope and zero deflection at the built-in end.
    why: The wall lets the beam neither turn nor move, and this fixes both constants.
    group: a
  - say: The moment-area method suits a cantilever because the tangent at the wall is known.
    why: That tangent is the unloaded axis, so offsets from it are deflections.
    group: b
  - say: Double integration gives the slope at the tip as well as the deflection.
    why: The first integration gives the slope, and the second the deflection.
    group: c
  - say: Double integration and moment-area always give the same tip deflection.
    why: Both integrate the same curvature, $M/(EI)$.
    group: d
  - say: Beyond the last load a light cantilever stays straight, because the moment there is zero.
    why: With no moment there is no curvature, though that length is tilted.
wrong:
  - say: Double integration uses zero slope and zero deflection at the free end.
    why: Both are zero at the built-in end.
    group: a
  - say: Macaulay's method cannot be used for a cantilever.
    why: It applies with any supports.
  - say: The moment-area method is approximate, so it gives less deflection than integration.
    why: Both solve the same equation and agree exactly.
    group: d
  - say: The tip deflection follows from the equations of equilibrium alone.
    why: The stiffness $EI$ and the geometry of bending are needed too.
    group: c
  - say: The area of a cantilever's $M/(EI)$ diagram is the deflection of its tip.
    why: That area is the slope at the tip; its moment about the tip is the deflection.
    group: b
  - say: A tip load and an equal total load spread evenly must give the same tip deflection, by statics.
    why: They give $WL^3/(3EI)$ and $WL^3/(8EI)$.
