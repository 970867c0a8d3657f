id: springs.open-and-close-coiled-concept
kind: concept
title: Open-coiled and close-coiled springs
level: 2
minutes: 3
about: open-coiled and close-coiled springs
question: How does the analysis of an open-coiled helical spring differ from that of a close-coiled one?
answer:
  - say: >-
      In a close-coiled spring the helix angle is neglected, so an axial load only twists the wire and an axial torque
      only bends it.
    marks: 1
  - say: >-
      In an open-coiled spring each load does both, the wire is longer by the factor $\sec\alpha$, and extension and
      rotation are coupled.
    marks: 1
right:
  - say: An axial load both twists and bends the wire of an open-coiled spring.
    why: The wire slopes, so the moment $WR$ has components along it and across it.
    group: a
  - say: An axial torque on a close-coiled spring is taken only to bend the wire.
    why: The wire is nearly square to the axis, so the twisting component is negligible.
    group: b
  - say: The extension of an open-coiled spring depends on both $E$ and $G$.
    why: The wire both bends and twists.
    group: c
  - say: An axial load makes the free end of an open-coiled steel spring rotate.
    why: Twist and bending turn the end in opposite senses, and do not cancel as $GJ$ differs from $EI$.
  - say: The open-coiled formulas must reduce to the close-coiled ones as the helix angle tends to zero.
    why: A close-coiled spring is the limiting case of a small angle.
wrong:
  - say: An axial load bends the wire of an open-coiled spring but hardly twists it.
    why: The torque $WR\cos\alpha$ is normally the larger action.
    group: [a, c]
  - say: An axial torque on a close-coiled spring is taken only to twist the wire.
    why: It acts on the wire as a bending moment.
    group: b
  - say: A close-coiled spring's extension under a pull depends on $E$ rather than on $G$.
    why: The wire is twisted, so it depends on $G$.
    group: c
  - say: For the same turns and coil diameter, an open-coiled spring has the shorter wire.
    why: Its wire is longer, by the factor $\sec\alpha$.
  - say: Under an axial load, the bending moment in the wire falls as the helix angle grows.
    why: It is $WR\sin\alpha$, which rises.
    group: a
