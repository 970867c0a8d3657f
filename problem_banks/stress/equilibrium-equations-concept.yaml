id: stress.equilibrium-equations-concept
kind: concept
title: Equilibrium equations of a stressed solid
level: 3
minutes: 8
about: the equilibrium equations of a stressed solid
question: >-
  Obtain the differential equations of equilibrium of a stressed solid, and say what the balance of moments adds.
answer:
  - say: >-
      Sketch a cuboid $dx\,dy\,dz$ whose stresses change between opposite faces, with a body force $X$ per unit volume
      along $x$.
    marks: 1
  - say: >-
      The net forces along $x$ are $\frac{\partial\sigma_x}{\partial x}$, $\frac{\partial\tau_{xy}}{\partial y}$,
      $\frac{\partial\tau_{xz}}{\partial z}$ and $X$, each times the volume.
    marks: 1
  - say: >-
      So
      $\frac{\partial\sigma_x}{\partial x} + \frac{\partial\tau_{xy}}{\partial y} + \frac{\partial\tau_{xz}}{\partial z}
      + X = 0$.
    marks: 1
  - say: Two like equations hold along $y$ and $z$.
    marks: 1
  - say: Moment balance gives $\tau_{xy} = \tau_{yx}$ and two like results, so the stress tensor is symmetric.
    marks: 1
right:
  - say: The equations relate the gradients of the stresses to the body force.
    why: The stresses on opposite faces of an element differ just enough to balance its body force.
    group: a
  - say: The equations hold for any material, whether elastic or plastic.
    why: They come from statics alone, with no law of the material.
    group: b
  - say: Moment balance of a small element makes the stress tensor symmetric.
    why: The couples of complementary shear stresses must cancel.
    group: c
  - say: With no body force, any uniform state of stress satisfies the equations.
    why: Every gradient is then zero.
    group: d
  - say: A body force enters the equations as a force per unit volume, such as weight.
    why: The equations balance the forces on an element, divided by its volume.
wrong:
  - say: With no body force, the equations require $\sigma_x + \tau_{xy} + \tau_{xz} = 0$.
    why: It is the derivatives of these stresses that sum to zero.
    group: [a, d]
  - say: The equations are derived from Hooke's law and contain the elastic constants.
    why: They come from force balance alone.
    group: b
  - say: The equations are enough to find all six stresses.
    why: Compatibility and a material law are needed too.
  - say: The force balance along $x$ involves the three normal stresses and no shear stress.
    why: It involves $\sigma_x$ and the two shear stresses that act along $x$.
    group: a
  - say: A body force such as gravity makes the stress tensor unsymmetric.
    why: Its moment on an element is of higher order and vanishes.
    group: c
