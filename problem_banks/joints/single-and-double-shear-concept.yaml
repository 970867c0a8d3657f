id: joints.single-and-double-shear-concept
kind: concept
title: Single and double shear
subtopic: connections
level: 1
minutes: 4
about: pins and bolts in single and double shear
question: Distinguish between single and double shear, and give the average shear stress in a pin for each.
answer:
  - say: In single shear one section of the pin carries the load, so the average stress is $P/A$.
    marks: 1
  - say: In double shear two sections share it, so the average stress is $P/(2A)$.
    marks: 1
right:
  - say: A pin through a link and both cheeks of a fork is in double shear.
    why: It would have to be cut on both sides of the link for the link to come away.
    group: a
  - say: Under the same load, double shear halves the average shear stress in a pin.
    why: Two sections share the load.
    group: b
  - say: Doubling the diameter of a pin lets it carry four times the shear force.
    why: Its section goes as the square of the diameter.
    group: c
  - say: The stress found from force over area is an average across the section of the pin.
    why: The true stress varies over the section; design strengths are averages found in the same way.
    group: d
  - say: A pin that carries two perpendicular force components is sized for their resultant.
    why: The section is sheared by the whole force, in whatever direction it acts.
    group: e
wrong:
  - say: A bolt through two lapped plates is in double shear.
    why: Two plates meet on one plane, so the bolt is cut once.
    group: a
  - say: Under the same load, double shear doubles the average shear stress in a pin.
    why: The area that resists is doubled, so the stress is halved.
    group: b
  - say: Doubling the diameter of a pin lets it carry just twice the shear force.
    why: The section, and so the force, is four times as large.
    group: c
  - say: The shear stress in a pin is exactly the same at every point of its section.
    why: Force over area gives only the average.
    group: d
  - say: A pin that carries two perpendicular force components is sized for the larger one.
    why: Both act on one section, and their resultant is greater than either.
    group: e
