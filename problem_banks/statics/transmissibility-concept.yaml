id: statics.transmissibility-concept
kind: concept
title: Transmissibility of a force
level: 1
minutes: 3
about: the transmissibility of a force
question: State the principle of transmissibility and its limitation.
answer:
  - say: A force may be moved along its own line of action without changing its external effect on a rigid body.
    marks: 1
  - say: The internal forces and the deformation do change, so it cannot be used in finding them.
    marks: 1
right:
  - say: Sliding a force along its line leaves its external effect on a rigid body unchanged.
    why: Its components and its moment about every point stay the same.
    group: a
  - say: Sliding a force along its line can change the internal forces in a body.
    why: Two pulls that stretch a bar will compress it if each is slid to the other end.
    group: b
  - say: Sliding a force along its line never alters its moment about a given point.
    why: The lever arm is measured to the line of action, which has not moved.
    group: c
  - say: Moving a force to a parallel line needs an added couple to keep its effect.
    why: The move changes its moment by the force times the distance between the lines.
    group: d
  - say: The principle must not be used when the deformation of a body is wanted.
    why: Deformation depends on the internal forces, and so on where the force is applied.
    group: b
wrong:
  - say: A force may be moved to any parallel line without changing its external effect.
    why: Its moment changes, so a couple must be added.
    group: [a, d]
  - say: Sliding a load along the axis of an elastic bar leaves its extension unchanged.
    why: The length that is stressed changes, and so does the extension.
    group: b
  - say: A force's moment about a fixed point grows as it slides away along its line.
    why: The perpendicular distance stays the same.
    group: c
  - say: A push from behind and an equal pull along the same line move a rigid cart differently.
    why: Their external effects are identical.
    group: a
  - say: A force may be slid along its line from one body to a separate one with no effect.
    why: The principle holds only within one rigid body.
