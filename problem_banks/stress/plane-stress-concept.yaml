id: stress.plane-stress-concept
kind: concept
title: Plane stress
level: 1
minutes: 3
about: the state of plane stress in the $xy$ plane
question: What is meant by a state of plane stress? Give one place where it occurs.
answer:
  - say: One pair of faces of the element carries neither normal nor shear stress, so all the stresses act in one plane.
    marks: 1
  - say: It occurs in a thin plate loaded in its own plane, or at any unloaded surface of a body.
    marks: 1
right:
  - say: The faces that are normal to $z$ carry neither normal nor shear stress.
    why: That is what defines the state.
    group: a
  - say: Every unloaded surface of a machine part is in plane stress.
    why: Nothing acts on the face that lies in the surface.
    group: b
  - say: A plate in plane stress can change in thickness.
    why: Stresses in the plane cause a Poisson strain across it.
    group: c
  - say: Two normal stresses and one shear stress fix the state at a point.
    why: The stresses on any other plane follow from them.
    group: d
  - say: A thin plate that is loaded in its own plane is close to plane stress.
    why: Its faces are free, and little stress can build up between them.
    group: b
wrong:
  - say: The normal stress along $z$ is the mean of those along $x$ and $y$.
    why: It is zero.
    group: a
  - say: Plane stress is confined to thin plates and sheets.
    why: It occurs at every unloaded surface.
    group: b
  - say: Zero stress along $z$ means that the strain along $z$ is zero as well.
    why: The other two normal stresses cause a Poisson strain.
    group: c
  - say: An element in plane stress is free of shear stress on its six faces.
    why: The faces normal to $x$ and $y$ can carry shear.
    group: d
  - say: The normal stress is the same on every plane through the point.
    why: In general it changes with the direction of the plane.
