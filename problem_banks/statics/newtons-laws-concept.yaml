id: statics.newtons-laws-concept
kind: concept
title: Newton's laws of motion
level: 1
minutes: 8
about: Newton's laws of motion
question: State Newton's three laws of motion.
answer:
  - say: A body stays at rest or moves at constant velocity unless a net force acts on it.
    marks: 1.5
  - say: The net force equals the rate of change of momentum; for constant mass, $F = ma$.
    marks: 2
  - say: When one body exerts a force on another, the second exerts an equal and opposite force on the first.
    marks: 1.5
right:
  - say: A body with no net force on it keeps a constant velocity.
    why: >-
      This is the first law: it takes a net force to change a velocity.
    group: a
  - say: The net force on a body equals the rate of change of its momentum.
    why: This is the second law, which for a constant mass is $F = ma$.
    group: b
  - say: An action and its reaction always act on two different bodies.
    why: One is the force of A on B, and the other that of B on A.
    group: c
  - say: A body's acceleration is in the direction of the net force on it.
    why: The second law is a vector equation, and mass is a positive scalar.
    group: d
  - say: The laws hold in their simple form only in a frame of reference that is not accelerating.
    why: In an accelerating frame, a body with no force on it appears to accelerate.
wrong:
  - say: A steady net force is needed to keep a body moving at constant velocity.
    why: Constant velocity needs zero net force.
    group: [a, b]
  - say: A book's weight and the table's push on the book are an action-reaction pair.
    why: Both act on the book; the partner of the weight is the book's pull on the Earth.
    group: c
  - say: In a collision, a lorry pushes harder on a car than the car pushes on the lorry.
    why: The two forces are equal and opposite.
  - say: A body always moves in the direction of the net force on it.
    why: It accelerates that way, but may be moving in any direction.
    group: d
  - say: An action and its reaction cancel, leaving each body in equilibrium.
    why: They act on different bodies, so they do not cancel on either.
    group: c
