id: torsion.torsion-concept
kind: concept
title: Pure torsion of a round shaft
level: 1
minutes: 3
about: pure torsion of a round shaft
question: What is meant by torsion, and what does it do to the cross-sections of a member?
answer:
  - say: It is the twisting of a member by couples that act about its long axis.
    marks: 1
  - say: The sections turn relative to one another and carry shear stress.
    marks: 1
right:
  - say: Torsion is caused by couples that act about the long axis of the member.
    why: Couples about the other two axes cause bending.
    group: a
  - say: The cross-sections of a twisted shaft turn relative to one another.
    why: That relative turn is the angle of twist.
    group: b
  - say: Lines on the surface at 45° to the axis are in tension or compression.
    why: Pure shear is equal tension and compression on the diagonals.
    group: c
  - say: A line drawn on the surface parallel to the axis twists into a helix.
    why: Each section turns further than the last, in proportion to its distance.
  - say: For small twists, the length and the diameter of the shaft stay practically unchanged.
    why: Shear strain changes angles, but to first order no lengths along or across the axis.
wrong:
  - say: Torsion is caused by couples that act in a plane containing the long axis.
    why: Such couples cause bending.
    group: a
  - say: Torsion sets up mainly normal stress on the cross-sections of a round shaft.
    why: The cross-sections carry shear stress.
  - say: A shaft in pure torsion has no tensile stress on any plane.
    why: Planes at 45° carry tension equal to the shear stress.
    group: c
  - say: Only a rotating shaft can be in torsion.
    why: A stationary bar is twisted just as well.
    group: b
  - say: A brittle rod in torsion breaks on a flat plane square to its axis.
    why: It breaks on a 45° helix, across the greatest tension.
    group: c
