id: joints.failure-modes-concept
kind: concept
title: Failure modes and efficiency of a bolted or riveted joint
subtopic: connections
level: 1
minutes: 4
about: the strength of a bolted or riveted joint
question: Name the ways in which a riveted lap joint can fail, and define its efficiency.
answer:
  - say: >-
      The rivets may shear, the plate or rivets may crush, and the plate may tear across a row of holes or out to its
      edge.
    marks: 1
  - say: The efficiency is the least of these strengths over the strength of the plate without holes.
    marks: 1
right:
  - say: The strength of a joint is that of its weakest mode of failure.
    why: The joint breaks as soon as any one mode is reached.
    group: a
  - say: The net section of a plate is its section less the holes in one row across it.
    why: A straight tear passes through one row.
    group: b
  - say: A second row of rivets behind the first raises the strength in shear.
    why: More rivets share the load.
    group: c
  - say: Efficiency compares the strength of the joint with that of the plate without holes.
    why: It says how much of the solid plate's strength is kept.
    group: d
  - say: A hole too near the end of a plate can let the bolt tear out.
    why: Little metal is left to shear between the hole and the end.
    group: e
wrong:
  - say: The strength of a joint is the sum of its strengths in shear, bearing and tearing.
    why: Each mode must resist the whole load, so the least governs.
    group: a
  - say: The net section of a plate is its section less every hole in the joint.
    why: A tear across the plate meets only the holes of one row.
    group: b
  - say: An equal second row of rivets behind the first doubles the strength in tearing.
    why: The first row still carries the whole load on the same net section.
    group: c
  - say: Efficiency compares the strength of the rivets in shear with their strength in bearing.
    why: It compares the weakest mode with the solid plate.
    group: d
  - say: Larger holes always make a stronger joint.
    why: They strengthen the bolts but weaken the net section.
    group: e
