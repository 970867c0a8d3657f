id: stress.absolute-shear-concept
kind: concept
title: In-plane and absolute maximum shear stress
subtopic: three-dimensional-stress
level: 2
minutes: 4
about: the absolute maximum shear stress in plane stress
question: >-
  In plane stress, when does the absolute maximum shear stress exceed the greatest in-plane shear stress, and what is it
  then?
answer:
  - say: When the two in-plane principal stresses have the same sign, since the third principal stress is zero.
    marks: 1
  - say: It is then half the larger of them in size, on planes at 45° to the free surface.
    marks: 1
right:
  - say: In plane stress, one of the three principal stresses is zero.
    why: The unloaded face has no shear stress, so it is a principal plane.
    group: a
  - say: With in-plane principal stresses of opposite signs, the greatest shear stress is in the plane.
    why: Zero lies between them, so their circle is the largest.
    group: b
  - say: Equal tensions in two directions give no in-plane shear stress.
    why: Their Mohr's circle is a point.
    group: c
  - say: The absolute maximum shear stress is the radius of the largest of the three circles.
    why: That circle joins the greatest and least principal stresses.
    group: d
  - say: In a thin closed cylinder, the absolute maximum shear stress is about half the hoop stress.
    why: The radial stress, nearly zero, is the least principal stress.
    group: e
wrong:
  - say: In plane stress, no plane inclined to the free surface carries shear stress.
    why: Such planes can carry the greatest shear stress of all.
    group: a
  - say: With in-plane principal stresses of one sign, the greatest shear stress is in the plane.
    why: The largest circle then runs from zero to the larger of them.
    group: b
  - say: A thin sphere under pressure has no shear stress on any plane in its wall.
    why: Planes at 45° to the surface carry half the wall stress.
    group: c
  - say: The absolute maximum shear stress is the sum of the radii of the three circles.
    why: It is the radius of the largest alone.
    group: d
  - say: In a thin closed cylinder, the absolute maximum shear stress is a quarter of the hoop stress.
    why: That is only the greatest in the plane of the wall.
    group: e
