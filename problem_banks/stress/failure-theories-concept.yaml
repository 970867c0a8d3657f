id: stress.failure-theories-concept
kind: concept
title: Theories of failure
level: 2
minutes: 15
about: the theories of failure
question: >-
  State the five theories of elastic failure, and sketch the boundary that each gives in the plane of two principal
  stresses. Say which suit brittle materials and which ductile ones.
answer:
  - say: >-
      Each theory predicts failure when one quantity reaches its value at the elastic limit in simple tension. Rankine's
      is the greatest principal stress: a square, suited to brittle materials.
    marks: 2
  - say: 'Tresca''s is the greatest shear stress: a hexagon, on the safe side for ductile materials.'
    marks: 2
  - say: 'Saint-Venant''s is the greatest principal strain: a rhombus.'
    marks: 2
  - say: 'Haigh''s is the total strain energy per unit volume: an ellipse whose shape depends on Poisson''s ratio.'
    marks: 2
  - say: >-
      Von Mises' is the distortion energy per unit volume: an ellipse through the hexagon's corners, the best fit for
      ductile metals.
    marks: 2
right:
  - say: The greatest principal stress theory suits brittle materials better than ductile ones.
    why: Brittle materials crack under tension, while ductile ones yield by shear.
    group: a
  - say: Tresca's theory never allows a higher load than von Mises' for the same tensile yield stress.
    why: Tresca's hexagon lies inside von Mises' ellipse, and touches it at the corners.
    group: b
  - say: By von Mises' theory, equal pressure in all directions never causes yield.
    why: It changes the volume without distortion, so the equivalent stress is zero.
    group: c
  - say: Tresca's theory predicts yield in pure shear at half the tensile yield stress.
    why: In a tensile test the greatest shear stress is half the tensile stress.
    group: d
  - say: Written in stresses, Saint-Venant's strain criterion involves Poisson's ratio.
    why: Each principal strain includes the Poisson effect of the other two stresses.
wrong:
  - say: The greatest principal stress theory is on the safe side for a ductile shaft in torsion.
    why: It allows a shear stress equal to the tensile yield stress, far too much.
    group: a
  - say: In plane stress, the von Mises ellipse lies inside the Tresca hexagon.
    why: The ellipse passes through the hexagon's corners and encloses it.
    group: b
  - say: Von Mises' theory limits the total strain energy stored per unit volume.
    why: That is Haigh's; von Mises' uses only the distortion energy.
    group: c
  - say: The classical theories predict different failure loads for a bar in simple tension.
    why: All are matched to the tension test, so they agree there.
  - say: In the plane of two principal stresses, Tresca's boundary is a square.
    why: It is a hexagon; the square is Rankine's.
    group: d
