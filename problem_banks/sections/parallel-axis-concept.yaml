id: sections.parallel-axis-concept
kind: concept
title: Parallel-axis theorem
level: 1
minutes: 3
us_edition: true
about: the parallel-axis theorem
question: State the parallel-axis theorem and the condition on its axes.
answer:
  - say: >-
      $I = I_G + Ah^2$, where $I_G$ is about an axis through the centroid and $I$ is about a parallel axis a distance
      $h$ away.
    marks: 1
  - say: One of the two axes must be centroidal, and its second moment is the least for that direction.
    marks: 1
right:
  - say: In $I = I_G + Ah^2$, the axis for $I_G$ must pass through the centroid.
    why: The cross term of the expansion vanishes only where the first moment of area is zero.
    group: a
  - say: Of all parallel axes, the centroidal one gives the least second moment.
    why: Any other adds $Ah^2$, which is positive.
    group: b
  - say: Parallel axes equally far from the centroid on either side give equal second moments.
    why: The distance is squared in $Ah^2$, so its sign does not matter.
    group: c
  - say: Moving from any axis to the parallel centroidal one, $h$ away, subtracts $Ah^2$.
    why: Rearranged, the theorem is $I_G = I - Ah^2$.
    group: d
  - say: A rectangle's second moment about its base is four times that about the parallel centroidal axis.
    why: They are $bd^3/3$ and $bd^3/12$.
    group: b
wrong:
  - say: Adding $Ah^2$ transfers a second moment between any two parallel axes $h$ apart.
    why: The starting axis must pass through the centroid.
    group: a
  - say: Of all parallel axes, the centroidal one gives the greatest second moment.
    why: It gives the least, since $Ah^2$ is never negative.
    group: [b, d]
  - say: The transfer term $Ah^2$ is subtracted when the new axis lies below the centroid.
    why: It is added on either side.
    group: [b, c]
  - say: The theorem can also be used between two axes that are inclined to each other.
    why: Inclined axes need the rotation formulas and the product of inertia.
  - say: The theorem holds only for symmetrical areas.
    why: It holds for any area.
