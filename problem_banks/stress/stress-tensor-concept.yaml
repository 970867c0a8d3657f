id: stress.stress-tensor-concept
kind: concept
title: Stress as a tensor
level: 2
minutes: 3
about: stress as a tensor
question: Why is stress called a tensor?
answer:
  - say: >-
      Each component needs two directions, the normal of the plane and that of the force. Nine components, six of them
      independent, give the traction on every plane.
    marks: 1
  - say: Under a rotation of axes they change by the transformation law of a second-order tensor.
    marks: 1
right:
  - say: 'A stress component is tied to two directions: a plane''s normal and a force''s line.'
    why: It is a component of the force on a unit area, and that force depends on the plane.
    group: a
  - say: Only six of the nine components of stress at a point are independent.
    why: Moment equilibrium makes the shear stresses equal in pairs.
    group: b
  - say: The components on three perpendicular planes fix the traction on every other plane.
    why: Equilibrium of a small tetrahedron gives the traction on its fourth face.
    group: c
  - say: The sum of the three normal stresses is unchanged when the axes are rotated.
    why: It is the trace of the stress matrix, which is an invariant.
    group: d
  - say: Axes can always be found in which the matrix of stress components is diagonal.
    why: The matrix is symmetric, so it has three perpendicular principal axes.
    group: a
wrong:
  - say: Stress at a point is a vector, since it is a force divided by an area.
    why: The traction on one plane is a vector; the state of stress is not.
    group: a
  - say: All nine components of stress at a point can be chosen independently.
    why: Moment equilibrium makes the shear stresses equal in pairs.
    group: b
  - say: Normal stresses on perpendicular planes combine by the parallelogram law.
    why: They act on different planes and cannot be added as vectors.
  - say: Each component of stress keeps its value when the axes are rotated.
    why: The components change; only the invariants do not.
    group: d
  - say: Stress is a tensor of the third order, because space has three dimensions.
    why: Its order is two, the number of directions that a component needs.
    group: c
  - say: The traction on a plane must act along that plane's normal, whichever plane through the point is chosen.
    why: It does so only on principal planes.
