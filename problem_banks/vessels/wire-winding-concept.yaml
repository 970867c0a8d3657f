id: vessels.wire-winding-concept
kind: concept
title: Wire winding of thin cylinders
level: 2
minutes: 3
about: the wire winding of thin cylinders
question: What is wire winding of a thin cylinder, and why is it done?
answer:
  - say: Wire is wound on under tension, which puts the wall in hoop compression before any pressure is applied.
    marks: 1
  - say: >-
      This offsets the hoop tension from the fluid, so more pressure can be held and a lengthwise split is less likely.
    marks: 1
right:
  - say: Winding wire on under tension puts the empty cylinder in hoop compression.
    why: The stretched wire presses on the outside of the wall.
    group: a
  - say: The tension in the wire rises when the cylinder is pressurised.
    why: The cylinder grows and stretches the wire further.
    group: b
  - say: The winding carries practically none of the longitudinal load.
    why: The turns run round the cylinder and are not joined along it.
    group: c
  - say: The wall and the wire share the bursting force due to the fluid.
    why: Both cross a lengthwise cut, and they stretch together.
    group: d
  - say: For the same pressure, a wound cylinder can have a thinner wall than a plain one.
    why: The wire takes part of the hoop force, and the wall starts in compression.
wrong:
  - say: Winding wire on under tension puts the empty cylinder in hoop tension.
    why: The wire squeezes the wall, which is compressed.
    group: a
  - say: The wire goes slack as the pressure inside the cylinder rises.
    why: The cylinder swells and stretches it further.
    group: b
  - say: The winding is there mainly to stop the ends from being blown off.
    why: It runs round the cylinder and resists hoop stress.
    group: c
  - say: The wire takes the whole fluid load, so the wall's hoop stress never changes.
    why: Wall and wire stretch together and share the load.
    group: d
  - say: Under pressure, the wire and the wall must have the same final hoop stress.
    why: Their changes of strain are equal, but not their stresses.
