id: axial.shear-strain-concept
kind: concept
title: Shear strain
level: 1
minutes: 3
about: shear strain
question: What is shear strain? Illustrate it with a block fixed at its base.
answer:
  - say: Shear strain is the change, in radians, of an angle that was a right angle before loading.
    marks: 1
  - say: For a block pushed along its top face it is the sideways movement of that face divided by the height.
    marks: 1
right:
  - say: Shear strain is the change in the angle between two lines that were perpendicular.
    why: That is its definition, with the angle in radians.
    group: a
  - say: For a block sheared on its base, it is the top face's sideways movement over the height.
    why: That ratio is the tangent of the tilt, which for a small angle equals the angle.
    group: b
  - say: A small shear strain alters the shape of an element but not its volume.
    why: To first order, the lengths of the edges do not change.
    group: v
  - say: In $\tau = G\gamma$ the shear strain must be expressed in radians.
    why: The strain is a ratio of lengths, which is an angle in radians.
    group: c
  - say: Shear strain is a pure number, because it is a ratio of two lengths.
    why: The units of the movement and the height cancel.
    group: c
wrong:
  - say: Shear strain is the angle through which an element turns as a rigid body.
    why: A rigid rotation changes no angle within the element and is not a strain.
    group: a
  - say: For a block sheared on its base, it is the top face's sideways movement divided by that face's length.
    why: The movement is divided by the height, measured square to the sheared face.
    group: b
  - say: In $\tau = G\gamma$ the shear strain is expressed in degrees.
    why: The angle is in radians.
    group: c
  - say: Elastic shear strain is found by dividing the shear stress by Young's modulus.
    why: The divisor is the shear modulus $G$.
  - say: A small shear strain stretches both diagonals of a square element by the same amount.
    why: One diagonal lengthens and the other shortens.
    group: v
