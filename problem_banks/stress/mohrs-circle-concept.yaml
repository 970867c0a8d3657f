id: stress.mohrs-circle-concept
kind: concept
title: What Mohr's circle represents
level: 1
minutes: 3
about: what Mohr's circle represents
question: What does Mohr's circle of stress represent?
answer:
  - say: >-
      It is the locus of the normal and shear stresses on all the planes through a point that are square to the plane of
      the stresses.
    marks: 1
  - say: Each point stands for one plane; the circle is the transformation equations in graphical form.
    marks: 1
right:
  - say: Each point on the circle gives the normal and shear stress on one plane.
    why: The transformation equations for the two stresses are the parametric equations of a circle.
    group: a
  - say: The circle rests on equilibrium alone, so it holds after the material yields.
    why: It follows from the forces on a wedge, with no law of the material.
    group: b
  - say: For pure shear, the circle is centred on the origin.
    why: The normal stresses on the two faces are zero, and so is their mean.
    group: c
  - say: For equal tension in both directions and no shear, the circle shrinks to a point.
    why: Its radius is zero, so every direction in the plane has the same stress.
    group: d
  - say: The highest point of the circle always gives the greatest in-plane shear stress.
    why: Height on the diagram is shear stress.
    group: a
wrong:
  - say: Each point on the circle gives the stresses at a different place in the body.
    why: The whole circle describes one place; its points are different planes.
    group: a
  - say: The circle is a plot of the stress against the strain at a point.
    why: Its axes are normal stress and shear stress.
    group: a
  - say: The radius of the circle for given stresses depends on Young's modulus.
    why: No material property enters it.
    group: b
  - say: For simple tension, the circle is centred on the origin.
    why: It passes through the origin and is centred at half the stress.
    group: c
  - say: A shear stress on the element lifts the centre off the normal-stress axis.
    why: The centre always lies on that axis.
    group: d
  - say: A circle that lies wholly to the left of the origin is impossible, since a radius cannot be negative.
    why: It just means that both principal stresses are compressive.
