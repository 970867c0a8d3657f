id: beams.finding-reactions-concept
kind: concept
title: Finding the reactions of a determinate beam
level: 1
minutes: 3
about: finding the reactions of a determinate beam
question: >-
  Explain how the reactions of a statically determinate beam are found, and how a distributed load is dealt with in
  finding them.
answer:
  - say: Draw the free body of the whole beam; set the sums of horizontal forces, vertical forces and moments to zero.
    marks: 1
  - say: >-
      For this step only, a distributed load may be replaced by the area of its diagram, acting through that area's
      centroid.
    marks: 1
right:
  - say: For the reactions, a spread load may be replaced by its total acting at its centroid.
    why: The resultant has the same total force, and the same moment about any point.
    group: a
  - say: Taking moments about a pin removes that pin's reaction from the equation.
    why: A force through the point has no lever arm about it.
    group: b
  - say: The reactions of a determinate beam do not depend on its flexural rigidity.
    why: They follow from equilibrium alone.
    group: c
  - say: A couple acting alone on a simply supported beam gives equal and opposite reactions.
    why: The reactions must add to zero force, and so form the opposing couple.
    group: d
  - say: A plane beam with no internal hinge gives only three independent equations of equilibrium.
    why: They are two sums of forces and one of moments; any other follows from these.
wrong:
  - say: The total of a triangular load acts at the middle of the loaded length.
    why: It acts a third of the way from the heavy end.
    group: a
  - say: Replacing a spread load by its resultant leaves the bending moment diagram unchanged.
    why: Only the reactions are unchanged; the moments under the load differ.
  - say: An applied couple has no net force, so it has no effect on the reactions.
    why: It enters the moment equation and changes them.
    group: d
  - say: The two reactions of a simply supported beam are always equal.
    why: They are equal only if the resultant load acts at midspan.
    group: c
  - say: Moments may be taken only about points at which the beam is supported.
    why: The moments balance about any point.
    group: b
  - say: If all the loads on an overhanging beam act downward, then both of its reactions must act upward.
    why: A load on the overhang can make the far reaction act downward.
