id: joints.bearing-stress-concept
kind: concept
title: Bearing stress
subtopic: connections
level: 1
minutes: 4
about: bearing stress at a pin or bolt
question: What is bearing stress, and on what area is it found for a bolt in a plate?
answer:
  - say: It is the compressive contact stress where one body presses on another.
    marks: 1
  - say: It is the force over the projected area, which is the diameter times the thickness of the plate.
    marks: 1
right:
  - say: Bearing stress is found on the diameter of the bolt times the thickness of the plate.
    why: That is the contact surface projected on a plane at right angles to the force.
    group: a
  - say: Bearing stress is a compressive normal stress.
    why: The two surfaces press on each other.
    group: b
  - say: With the same bolt and load, a thicker plate has a lower bearing stress.
    why: The projected area grows with the thickness.
    group: c
  - say: A plate that fails in bearing is left with an elongated hole.
    why: The metal in front of the bolt is crushed and piles up.
    group: d
  - say: In a fork, each cheek bears half of the force in the link.
    why: The two cheeks share the force by symmetry.
    group: e
wrong:
  - say: Bearing stress is found on the circumference of the bolt times the thickness of the plate.
    why: Only one side of the hole is pressed, and its projected area is used.
    group: a
  - say: Bearing stress is a shear stress along the side of the hole.
    why: It acts at right angles to the surfaces in contact.
    group: b
  - say: With the same load and plate, a bolt of stronger steel lowers the bearing stress.
    why: The stress depends on the force and the sizes, not on strength.
    group: c
  - say: A plate that fails in bearing is torn across its width.
    why: That is a tensile failure of the net section.
    group: d
  - say: In a fork, the link bears on the pin with half of its force.
    why: The link is one plate, so it bears with its whole force.
    group: e
