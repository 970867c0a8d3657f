id: axial.volumetric-strain-concept
kind: concept
title: Dilatation
level: 1
minutes: 3
about: volumetric strain, when strains are small
question: Define volumetric strain. How is it related to the normal strains when these are small?
answer:
  - say: It is the change in volume divided by the original volume.
    marks: 1
  - say: It is the sum of the normal strains in three perpendicular directions.
    marks: 1
right:
  - say: Volumetric strain is the sum of three perpendicular normal strains.
    why: Products of small strains are negligible.
    group: a
  - say: A small shear strain changes the shape of an element but not its volume.
    why: The lengths of its edges are unchanged to first order.
    group: b
  - say: A steel bar in elastic tension gains volume.
    why: Its lateral strains cancel less than all of the axial strain.
    group: c
  - say: Volumetric strain is a pure number.
    why: It is one volume divided by another.
    group: d
  - say: Volumetric strain is negative under equal pressure on all sides.
    why: Every edge shortens, so the volume falls.
wrong:
  - say: Volumetric strain is the product of three perpendicular normal strains.
    why: It is their sum.
    group: a
  - say: Shear strains must be added to the normal strains to find the change in volume.
    why: Small shear strains change no volume.
    group: b
  - say: A steel bar in elastic tension keeps its volume.
    why: That would need a Poisson's ratio of 0.5.
    group: c
  - say: Volumetric strain has the unit of a volume.
    why: It is a ratio of volumes, and has no unit.
    group: d
  - say: Under equal pressure on all sides, the volumetric strain equals the strain of one edge.
    why: It is three times that strain.
    group: a
