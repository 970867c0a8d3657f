id: columns.terms-concept
kind: concept
title: Terms used for compression members
level: 1
minutes: 3
about: the terms used for compression members
question: Define column, strut, slenderness ratio and buckling factor.
answer:
  - say: A column is an upright compression member; a strut is a compression member in any direction.
    marks: 1
  - say: >-
      The slenderness ratio is length over least radius of gyration. The buckling factor is that ratio formed with the
      effective length, and is often called the slenderness ratio too.
    marks: 1
right:
  - say: The slenderness ratio is a pure number, as it is one length divided by another.
    why: The radius of gyration, $\sqrt{I/A}$, is a length.
    group: a
  - say: For a column held alike in all directions, the least radius of gyration is used.
    why: It buckles about the axis that is easiest to bend.
    group: b
  - say: The buckling factor, effective length over radius of gyration, depends on the end fixing.
    why: The end fixing sets the effective length.
    group: c
  - say: A strut is a member that carries axial compression, in whatever direction it lies.
    why: The name refers to the force that it carries, not to its direction.
    group: d
  - say: The effective length must be used when comparing columns with different end conditions.
    why: It turns each into the pinned column that has the same buckling load.
    group: c
wrong:
  - say: The slenderness ratio is the length of a column divided by its cross-sectional area.
    why: The divisor is the least radius of gyration.
    group: a
  - say: For a column held alike in all directions, the greatest radius of gyration is used.
    why: It buckles about the weak axis, so the least is used.
    group: b
  - say: A strut is a member of a frame that carries axial tension.
    why: That is a tie.
    group: d
  - say: Fixing both ends of a pinned column raises its slenderness ratio.
    why: It halves the effective length, and so the ratio.
    group: c
  - say: A steel column has a lower slenderness ratio than a timber one of the same size and fixing.
    why: The ratio does not involve the material.
