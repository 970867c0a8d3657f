id: rotating.long-cylinder-concept
kind: concept
title: Long spinning cylinders and thin discs
level: 3
minutes: 3
about: long spinning cylinders and thin discs
question: How does the analysis of a long spinning cylinder differ from that of a thin disc?
answer:
  - say: The disc has no axial stress. In the cylinder the axial strain is uniform, and an axial stress arises.
    marks: 1
  - say: The disc's formulas for radial and hoop stress carry over with $\nu/(1 - \nu)$ in place of $\nu$.
    marks: 1
right:
  - say: A thin spinning disc is taken to have no axial stress.
    why: Its faces are free, and too close together for an axial stress to build up between them.
    group: a
  - say: Away from its ends, a long cylinder has the same axial strain at every radius.
    why: Its cross-sections stay plane there, so every fibre changes length equally.
    group: b
  - say: A disc's radial and hoop stress formulas suit a cylinder with $\nu/(1 - \nu)$ for $\nu$.
    why: With uniform axial strain, Hooke's law keeps its plane-stress form but has this ratio in place of $\nu$.
    group: c
  - say: A long solid steel cylinder with free ends has axial tension on its centre line.
    why: The core is stressed most and would shorten most, but the outer metal holds it back.
    group: d
  - say: In both bodies the stresses grow with the square of the speed of rotation.
    why: Both are loaded only by the inertia force, $\rho\omega^2 r$ on each unit of volume.
wrong:
  - say: A thin spinning steel disc is taken to have no axial strain.
    why: It has no axial stress, and thins by Poisson's effect.
    group: a
  - say: A long spinning cylinder with free ends has no axial stress at any radius.
    why: Only the net axial force is zero.
    group: [b, d]
  - say: A long steel cylinder has exactly the hoop stress of a disc of equal radius and speed.
    why: Its stress at the centre is a little higher.
    group: c
  - say: The axial stress in a long spinning cylinder is the same at every radius.
    why: It is the axial strain that is uniform.
    group: [b, d]
  - say: The equation of radial equilibrium is different for the cylinder and the disc.
    why: It is the same; the stress-strain relations differ.
