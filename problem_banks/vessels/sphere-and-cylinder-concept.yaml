id: vessels.sphere-and-cylinder-concept
kind: concept
title: Thin spheres and thin closed cylinders under pressure
level: 1
minutes: 3
about: thin spheres and thin closed cylinders under pressure
question: Compare a thin sphere with a thin closed cylinder under internal pressure.
answer:
  - say: >-
      The cylinder has $pd/(2t)$ round it and $pd/(4t)$ along it; the sphere has $pd/(4t)$ in every direction, and no
      in-plane shear.
    marks: 1
  - say: So for the same diameter, wall and stress the sphere holds twice the pressure, but it is harder to make.
    marks: 1
right:
  - say: A thin sphere has the same tensile stress in every direction along its wall.
    why: Every cut through its centre is alike.
    group: a
  - say: For the same diameter, wall and greatest stress, a sphere holds twice a cylinder's pressure.
    why: Its stress is $pd/(4t)$, against a hoop stress of $pd/(2t)$.
    group: b
  - say: A sphere's stress equals the longitudinal stress in a cylinder of the same $p$, $d$ and $t$.
    why: In both, a ring of wall holds the pressure on the circle inside it.
    group: c
  - say: The wall of a thin sphere has shear stress on planes inclined to its surface.
    why: The radial stress is nearly zero, so planes at 45° carry half the wall stress as shear.
    group: d
  - say: A sphere is harder to make, because its plates must be curved in two directions.
    why: A cylinder can be rolled from flat plate, but a sphere must be pressed.
wrong:
  - say: In a thin sphere the stress round the equator is twice that along a meridian.
    why: By symmetry it is the same in all directions.
    group: a
  - say: For the same pressure, diameter and stress, a sphere needs a thicker wall than a cylinder.
    why: It needs half the thickness.
    group: [b, c]
  - say: The stress in a thin sphere of diameter $d$ and wall $t$ is $pd/(2t)$.
    why: It is $pd/(4t)$.
    group: [b, c]
  - say: The wall of a thin sphere is free of shear stress on every plane.
    why: Planes at 45° to the surface carry about $pd/(8t)$.
    group: d
  - say: A cylinder and hemispherical ends of the same thickness tend to swell by equal amounts.
    why: The cylinder has the larger hoop strain.
