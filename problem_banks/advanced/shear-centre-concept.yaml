id: advanced.shear-centre-concept
kind: concept
title: Shear centre
level: 2
minutes: 3
about: the shear centre
question: What is the shear centre, where does it lie, and why does it matter?
answer:
  - say: >-
      It is the point in the plane of a section through which a transverse load must pass to bend the beam without
      twisting it; the resultant of the shear stresses acts there.
    marks: 1
  - say: >-
      It lies on any axis of symmetry and may be outside the material, as in a channel. It matters because thin open
      sections are weak in torsion.
    marks: 1
right:
  - say: A transverse load through the shear centre bends a beam without twisting it.
    why: The resultant of the shear flow passes through that point, so no torque is left over.
    group: a
  - say: The shear centre lies on any axis of symmetry that the section has.
    why: A load along that axis gives shear flows that mirror each other, so their resultant lies on it.
    group: b
  - say: A channel's shear centre lies outside it, on the side of the web away from the flanges.
    why: The flange forces make a couple, which shifts the resultant of the shear flow behind the web.
    group: c
  - say: A thin angle's shear centre lies where the centre lines of its legs meet.
    why: The shear flow in each leg runs along that leg, so both forces pass through the corner.
    group: d
  - say: With two axes of symmetry, the shear centre must lie where those axes cross.
    why: It lies on each of the axes, and they have only one point in common.
    group: b
wrong:
  - say: The shear centre of every section coincides with its centroid.
    why: It does for a doubly symmetrical section, but not for a channel or an angle.
    group: [c, d]
  - say: The shear centre is the point of the section where the shear stress is greatest.
    why: It is the point through which the resultant of the shear stresses acts.
    group: a
  - say: A channel's shear centre lies between its flanges, on the same side of the web as the centroid.
    why: It lies on the other side of the web.
    group: c
  - say: The shear centre moves farther from the centroid as the elastic load increases.
    why: Its position depends on the section, not on the load.
    group: b
  - say: Loading off the shear centre twists a closed box more than a similar open section.
    why: Open sections are far weaker in torsion.
