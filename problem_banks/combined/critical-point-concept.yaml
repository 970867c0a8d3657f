id: combined.critical-point-concept
kind: concept
title: Critical points of a round bar under combined loading
subtopic: combined-loading
level: 2
minutes: 4
us_edition: true
about: the stresses around the section of a round bar
question: >-
  A round bar carries a bending moment, a shear force and a torque. Which points of its section should be checked, and
  why?
answer:
  - say: >-
      The surface points furthest from the neutral axis, where the greatest bending stress acts with the torsional
      shear.
    marks: 1
  - say: The surface point on the neutral axis at which the shear stresses from the torque and the shear force add.
    marks: 1
right:
  - say: A shear force gives no shear stress where its own bending stress is greatest.
    why: No area lies beyond the extreme fibre, so the first moment is zero there.
    group: a
  - say: A torque gives the same size of shear stress all around the surface.
    why: The stress depends only on the radius.
    group: b
  - say: Torsional and transverse shear stresses add at one end of the neutral axis and oppose at the other.
    why: The torsional stress runs around the section, and the transverse stress points one way.
    group: c
  - say: Bending moments about two perpendicular diameters combine as vectors.
    why: Every diameter of a circle is a principal axis with the same second moment.
    group: d
  - say: Under bending and torsion, the extreme fibre has principal stresses of opposite signs.
    why: The radius of Mohr's circle exceeds the distance of its centre from the origin.
    group: e
wrong:
  - say: A shear force gives its greatest shear stress at the extreme fibres.
    why: It is zero there, and greatest at the neutral axis.
    group: a
  - say: A torque gives its greatest shear stress at the centre of the section.
    why: The stress is zero there, and grows with the radius.
    group: b
  - say: Torsional and transverse shear stresses add at both ends of the neutral axis.
    why: The torsional stress has opposite directions at the two ends.
    group: c
  - say: The greatest bending stress from moments about two perpendicular diameters is the sum of their two peaks.
    why: The two peaks are at different points; use the resultant moment.
    group: d
  - say: Under bending and torsion, the greatest principal stress acts along the bar.
    why: The shear stress turns the principal directions away from the axis.
    group: e
