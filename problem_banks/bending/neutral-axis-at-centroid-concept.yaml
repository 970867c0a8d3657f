id: bending.neutral-axis-at-centroid-concept
kind: concept
title: Why the neutral axis passes through the centroid
level: 2
minutes: 3
about: why the neutral axis passes through the centroid
question: Explain why the neutral axis of a beam in pure bending passes through the centroid.
answer:
  - say: There is no net axial force, so $\int \sigma\,dA = 0$; and $\sigma = Ey/R$.
    marks: 1
  - say: Hence $\int y\,dA = 0$, which is true only when $y$ is measured from a centroidal axis.
    marks: 1
right:
  - say: The result follows because the net axial force on the section is zero.
    why: The tensions and compressions must cancel, and that fixes the axis.
    group: a
  - say: The result relies on stress being proportional to distance from the neutral axis.
    why: Only then is the net force proportional to the first moment of the area.
    group: b
  - say: Adding an axial force moves the line of zero stress away from the centroid.
    why: A uniform stress is added, so the sum is zero at another level.
    group: c
  - say: In a beam of two materials the neutral axis may miss the centroid of the outline.
    why: The axis moves towards the stiffer material, to the centroid of the transformed section.
    group: d
  - say: The result uses the fact that $\int y\,dA$ vanishes only about a centroidal axis.
    why: That integral is the area times the distance from the axis to the centroid.
    group: d
wrong:
  - say: The result follows because the areas in tension and compression must be equal.
    why: The forces are equal; the areas need not be.
    group: a
  - say: The result follows because the greatest tensile and compressive stresses must be equal.
    why: They differ in a section such as a T.
    group: a
  - say: The result still holds for a T-section once it has yielded right through.
    why: The fully plastic neutral axis halves the area instead.
    group: b
  - say: The result holds only for sections that have two axes of symmetry.
    why: It holds for any homogeneous, linearly elastic section of a straight beam.
    group: d
  - say: The line of zero stress stays at the centroid when an axial pull is added.
    why: The uniform stress $P/A$ shifts it.
    group: c
