id: springs.axial-pull-concept
kind: concept
title: Springs for axial loads
level: 1
minutes: 3
about: springs for axial loads
question: Which kind of spring is usual for an axial pull, and how must a spring for an axial push differ?
answer:
  - say: A close-coiled helical spring, with hooks at its ends, is usual for a pull.
    marks: 1
  - say: A compression spring needs gaps between its turns, so that it can shorten.
    marks: 1
right:
  - say: A close-coiled helical spring with end hooks is the usual choice for a pull.
    why: Its turns move apart under a pull, and the hooks pass the load along its axis.
    group: a
  - say: A helical compression spring needs gaps between its turns.
    why: It shortens by closing those gaps.
    group: b
  - say: A long, slender compression spring can buckle sideways.
    why: It behaves like a slender column.
  - say: A tension spring can be wound so that its turns press together when unloaded.
    why: The wire is twisted as it is wound, which gives an initial tension.
    group: d
  - say: The wire of a close-coiled spring is twisted whether the spring is pulled or pushed.
    why: Either way, the load has a moment about the axis of the wire.
wrong:
  - say: A loose stack of conical disc springs is the usual choice for a pull.
    why: The discs would separate; they work only in compression.
    group: a
  - say: A spring whose turns already touch works equally well in tension and compression.
    why: It is solid and cannot shorten.
    group: [b, d]
  - say: A helical tension spring must have gaps between its turns when unloaded.
    why: The turns move apart under load, so they may start in contact.
    group: d
  - say: A compression spring keeps the same stiffness after all its turns have closed up.
    why: It then acts as a solid tube and is far stiffer.
    group: b
  - say: A flat spiral spring is designed to take a pull along its axis.
    why: It is designed to take a torque about its axis.
    group: a
  - say: A laminated leaf spring is usually loaded by a pull along the length of its plates.
    why: It is loaded across its plates, in bending.
