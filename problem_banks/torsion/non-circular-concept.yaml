id: torsion.non-circular-concept
kind: concept
title: Torsion of non-circular and thin-walled sections
subtopic: non-circular-torsion
level: 2
minutes: 4
about: elastic torsion of sections that are not round
question: Why is a thin closed tube so much stiffer in torsion than the same tube slit along its length?
answer:
  - In the closed tube a constant shear flow runs round the wall, with a lever arm of the size of the section.
  - No shear can cross a slit, so the flow turns back within the wall, with a lever arm less than its thickness.
right:
  - say: The shear flow in a thin single-cell tube is the same all round the wall.
    why: A piece of the wall must balance along the length of the tube.
    group: flow
  - say: In a thin single-cell tube, the thinnest wall has the greatest mean shear stress.
    why: The stress is the constant shear flow over the thickness.
    group: flow
  - say: The shear stress at the corners of a solid rectangular bar is zero.
    why: Any stress there would need a complementary shear on a free surface.
    group: corner
  - say: Slitting a thin tube along its length greatly lowers its torsional stiffness.
    why: The shear can no longer flow round the section.
    group: slit
  - say: The sections of a twisted rectangular bar warp out of their planes.
    why: Only a round section has the symmetry that keeps it plane.
    group: warp
  - say: The area in Bredt's formula is that enclosed by the centre line of the wall.
    why: The moment of the shear flow is twice that area times the flow.
    group: area
wrong:
  - say: In a thin single-cell tube, the thickest wall has the greatest shear flow.
    why: The flow is the same in every wall.
    group: flow
  - say: The shear stress in a solid rectangular bar is greatest at the corners.
    why: It is zero there, and greatest at the middle of the long sides.
    group: corner
  - say: A narrow slit barely alters the torsional stiffness of a tube, as it removes so little metal.
    why: It breaks the path of the shear flow, and the stiffness falls many times over.
    group: slit
  - say: The twist of a square bar is found from its polar second moment of area.
    why: The section warps, and its torsion constant is less than that.
    group: warp
  - say: The area in Bredt's formula is that of the metal in the section.
    why: It is the area enclosed by the centre line of the wall.
    group: area
