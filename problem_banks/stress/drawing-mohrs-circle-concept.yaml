id: stress.drawing-mohrs-circle-concept
kind: concept
title: Drawing and reading Mohr's circle
level: 2
minutes: 8
about: drawing and reading Mohr's circle
question: >-
  Explain how Mohr's circle is drawn for two normal stresses with shear, and how the principal stresses, their planes
  and the greatest in-plane shear stress are read from it.
answer:
  - say: On axes of normal and shear stress, plot the $x$ face and the $y$ face, with shears of opposite sign.
    marks: 1
  - say: Their join is a diameter; the centre is on the normal-stress axis at $(\sigma_x + \sigma_y)/2$.
    marks: 1
  - say: The circle cuts that axis at the principal stresses.
    marks: 1
  - say: Its radius is the greatest in-plane shear stress.
    marks: 1
  - say: >-
      Angles on the circle are twice those on the element, so a principal plane is at half the angle from the $x$ point
      to the axis.
    marks: 1
right:
  - say: The points for two perpendicular faces lie at opposite ends of a diameter.
    why: Angles double on the circle, so 90° becomes 180°.
    group: a
  - say: The centre of the circle lies at the mean of the two normal stresses.
    why: The centre is the middle of the diameter that joins the two faces' points.
    group: b
  - say: The circle cuts the normal-stress axis at the principal stresses.
    why: The shear stress is zero there.
    group: c
  - say: Turning the plane through 30° moves its point 60° round the circle.
    why: The transformation equations depend on twice the angle.
    group: d
  - say: The circle encloses the origin only if the in-plane principal stresses differ in sign.
    why: The principal stresses are the ends of its level diameter, so the origin must lie between them.
wrong:
  - say: The points for two perpendicular faces lie 90° apart on the circle.
    why: Angles are doubled, so they lie 180° apart.
    group: [a, d]
  - say: The centre of the circle lies at half the difference of the two normal stresses.
    why: It lies at half their sum.
    group: b
  - say: The principal stresses are read at the highest and lowest points of the circle.
    why: Those points give the greatest shear stress.
    group: c
  - say: The $x$ face and the $y$ face are plotted on the same side of the normal-stress axis.
    why: They are plotted on opposite sides of the axis.
    group: a
  - say: The diameter of the circle equals the greatest in-plane shear stress.
    why: The radius does.
