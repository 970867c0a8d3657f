id: stress.principal-stress-and-strain-concept
kind: concept
title: Principal stresses and principal strains
level: 1
minutes: 3
about: principal stresses and principal strains
question: Define principal stresses and principal strains.
answer:
  - say: >-
      At any point three perpendicular planes carry no shear. The normal stresses on them are the principal stresses,
      and include the greatest and least.
    marks: 1
  - say: >-
      The principal strains are the normal strains along directions with no shear strain. In an isotropic solid the two
      sets of directions coincide.
    marks: 1
right:
  - say: At every stressed point there are three perpendicular planes with no shear stress.
    why: The stress matrix is symmetric, so it has three perpendicular eigenvectors.
    group: a
  - say: The principal stresses include the greatest and least normal stresses at the point.
    why: The normal stress is stationary just where the shear stress vanishes.
    group: b
  - say: In an isotropic elastic solid, principal stresses and strains have the same directions.
    why: In such a solid, planes with no shear stress have no shear strain.
    group: c
  - say: A principal strain can be non-zero in a direction whose principal stress is zero.
    why: The other two stresses strain it by Poisson's effect.
    group: d
  - say: A load-free surface is always a principal plane.
    why: It carries no shear stress.
    group: a
wrong:
  - say: A principal plane is a plane on which the normal stress is zero.
    why: It is the shear stress that is zero.
    group: a
  - say: The principal stresses at a point change when different axes are chosen.
    why: They belong to the state of stress, not to the axes.
    group: b
  - say: Each principal strain is always its own principal stress divided by $E$.
    why: The other two stresses contribute through Poisson's ratio.
    group: d
  - say: The shear strain is greatest on axes that lie along the principal directions of strain.
    why: It is zero on those axes.
    group: c
  - say: Pure shear has only zero principal stresses.
    why: It has $+\tau$ and $-\tau$, on planes at 45°.
    group: a
  - say: The three principal stresses at a point in a loaded body can differ in size but not in their sign.
    why: They may be any mixture of tension and compression.
