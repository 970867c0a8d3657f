id: beams.drawing-diagrams-concept
kind: concept
title: Drawing shear force and bending moment diagrams
level: 1
minutes: 8
about: drawing shear force and bending moment diagrams
question: Set out the steps in drawing the shear force and bending moment diagrams of a beam.
answer:
  - say: Find the reactions from the equilibrium of the whole beam.
    marks: 1
  - say: Cut the beam within each stretch between load points, never at a load point.
    marks: 1
  - say: Take the simpler part as a free body and draw $V$ and $M$ on the cut in their positive senses.
    marks: 1
  - say: Apply equilibrium to get $V$ and $M$ along that stretch.
    marks: 1
  - say: Plot both, marking the values at the loads, at the supports and where the shear force is zero.
    marks: 1
right:
  - say: A fresh cut is needed for each stretch between changes in the loading.
    why: Each new load adds a term to the equations of the free body.
    group: a
  - say: Either part of the cut beam may be used, so the simpler one is chosen.
    why: The two parts exert equal and opposite forces on each other at the cut.
    group: b
  - say: A cantilever's diagrams can be drawn from the free end without finding reactions.
    why: The piece that holds the free end carries only known loads.
  - say: The moment should be worked out wherever the shear force changes sign.
    why: The shear force is the slope of the moment diagram, so the moment peaks there.
    group: d
  - say: Both diagrams must close to zero just beyond the far end, which checks the working.
    why: A cut beyond the end leaves the whole beam, which is in equilibrium.
wrong:
  - say: A cut exactly under a point load gives the one value of the shear force there.
    why: The shear has two values there, one on each side.
    group: a
  - say: The part to the left of the cut must be used, since the right gives wrong values.
    why: Both parts give the same values under one sign convention.
    group: b
  - say: A spread load is replaced by its whole resultant before the beam is cut within it.
    why: Only the load on the free body may be replaced, after cutting.
  - say: The moment diagram is always found by joining its values at load points with straight lines.
    why: It is curved under a distributed load.
    group: d
  - say: Positive shear force is drawn pointing the same way on both faces of a cut.
    why: The forces on the two faces are opposite.
