id: springs.close-coiled-concept
kind: concept
title: Close-coiled helical springs
level: 1
minutes: 3
about: close-coiled helical springs
question: When is a helical spring said to be close-coiled, and what follows for its analysis?
answer:
  - say: Its helix angle is so small that each turn lies almost in a plane square to the axis.
    marks: 1
  - say: An axial load can then be taken to twist the wire without bending it.
    marks: 1
right:
  - say: A spring is close-coiled when its helix angle is small enough to neglect.
    why: That is the assumption that the name stands for.
    group: a
  - say: Each turn of a close-coiled spring lies almost in a plane square to the axis.
    why: The pitch is small beside the diameter.
    group: b
  - say: The wire in $n$ close coils of mean diameter $D$ is about $\pi D n$ long.
    why: Each turn is nearly a circle of circumference $\pi D$.
    group: c
  - say: A spring with small gaps between its turns can still be treated as close-coiled.
    why: What matters is a small helix angle, and not contact.
    group: d
  - say: Close-coiled theory takes the cosine of the angle of the helix to be exactly 1.
    why: For a small angle the cosine is very nearly 1, and the sine nearly 0.
    group: [a, b]
wrong:
  - say: A spring is close-coiled when its coil diameter is small compared with its length.
    why: The test is the helix angle.
    group: a
  - say: In a close-coiled spring the wire runs almost parallel to the spring's axis.
    why: It runs almost at right angles to the axis.
    group: [a, b]
  - say: The close-coiled formulas hold only while neighbouring turns press on one another.
    why: They need a small helix angle, and turns that are free to move.
    group: d
  - say: The wire in $n$ close coils of wire diameter $d$ is about $nd$ long.
    why: That is the solid length of the spring; the wire is about $\pi D n$ long.
    group: c
  - say: Close-coiled theory keeps the bending of the wire and neglects its twist under axial load.
    why: It keeps the twist and neglects the bending.
