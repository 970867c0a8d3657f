id: statics.lamis-theorem-concept
kind: concept
title: Lami's theorem
level: 1
minutes: 3
about: Lami's theorem
question: State Lami's theorem and the conditions under which it applies.
answer:
  - say: It applies to exactly three coplanar, concurrent forces in equilibrium.
    marks: 1
  - say: >-
      Each is proportional to the sine of the angle between the other two: $P/\sin\alpha = Q/\sin\beta = R/\sin\gamma$.
    marks: 1
right:
  - say: Each force is proportional to the sine of the angle between the other two.
    why: >-
      In the triangle of forces, the angle opposite each force is the supplement of that angle, and has the same sine.
    group: a
  - say: The theorem applies only to three concurrent coplanar forces in equilibrium.
    why: It rests on the forces closing a triangle, which takes exactly three that balance.
    group: b
  - say: The theorem is the sine rule applied to the closed triangle of forces.
    why: Each angle of that triangle is the supplement of an angle between two forces, so the sines are the same.
    group: c
  - say: Three concurrent forces that balance at 120° to one another are equal in size.
    why: The three sines are equal, and the triangle of forces is equilateral.
  - say: If one force and all the angles are known, the theorem gives both of the other forces.
    why: The known force fixes the common ratio of force to sine.
wrong:
  - say: Each force is proportional to the cosine of the angle between the other two.
    why: It is proportional to the sine.
    group: [a, c]
  - say: Each force is proportional to the sine of its own angle to the horizontal.
    why: The angle is the one between the other two forces.
    group: a
  - say: The theorem applies to any number of concurrent forces in equilibrium.
    why: It is for exactly three.
    group: b
  - say: The theorem holds for three concurrent forces whether or not they balance.
    why: The triangle of forces closes only in equilibrium.
    group: b
  - say: The theorem gives the two reactions of a beam under one vertical load between rollers.
    why: Those three forces are parallel, not concurrent.
    group: b
  - say: The three forces must be of different sizes, or the sines in the theorem cannot be compared.
    why: Equal forces simply give equal sines.
  - say: The theorem can be used for ropes in tension but not for struts or smooth contacts.
    why: It holds for forces of any origin.
