id: beams.cantilever-with-couple-concept
kind: concept
title: Cantilever loaded only by a couple at its free end
level: 1
minutes: 3
about: a cantilever loaded only by a couple at its free end
question: A cantilever carries only a couple at its free end. Describe its shear force and bending moment diagrams.
answer:
  - say: The shear force is zero throughout, as there is no transverse force.
    marks: 1
  - say: The bending moment equals the couple at every section, so its diagram is a rectangle.
    marks: 1
right:
  - say: The bending moment has the same value at every section.
    why: A couple has the same moment about every point.
    group: a
  - say: The shear force is zero along the whole length.
    why: No transverse force acts on the piece beyond any cut.
    group: b
  - say: The wall supplies a moment but no vertical force.
    why: A couple has no resultant force for the wall to balance.
    group: c
  - say: If it is uniform and elastic, the beam bends into a circular arc.
    why: The curvature $M/(EI)$ is the same everywhere.
    group: d
  - say: A longer beam of the same section turns through a larger angle at its tip.
    why: The angle is the curvature times the length, $ML/(EI)$.
    group: d
wrong:
  - say: The bending moment grows linearly from the tip to the wall.
    why: That is the diagram for a force at the tip.
    group: [a, d]
  - say: The shear force equals the couple divided by the length.
    why: No transverse force acts, so the shear is zero.
    group: [b, c]
  - say: The moment at the wall is the couple times the length.
    why: A couple has the same moment about every point.
    group: a
  - say: The beam does not deflect, because no transverse force acts.
    why: The moment curves it, so the tip deflects.
    group: d
  - say: Doubling the length doubles the greatest bending stress.
    why: The moment, and so the stress, does not depend on the length.
  - say: The tip cannot rotate, because the wall's moment exactly cancels the couple.
    why: The couples balance, but the beam between them bends.
    group: d
