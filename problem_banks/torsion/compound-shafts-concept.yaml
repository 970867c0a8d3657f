id: torsion.compound-shafts-concept
kind: concept
title: Stepped, geared and statically indeterminate shafts
subtopic: indeterminate-shafts
level: 2
minutes: 7
about: elastic shafts that are stepped, geared or fixed at both ends
question: Explain how to find the torques in a shaft that is fixed at both ends and twisted part way along.
answer:
  - The two reaction torques add up to the applied torque, which is one equation for two unknowns.
  - say: The ends do not turn, so the twists of the two lengths are equal and opposite.
    marks: 2
  - say: Each twist is $TL/(GJ)$, so the lengths share the torque in proportion to $GJ/L$.
    marks: 2
right:
  - say: The twists of the lengths of a shaft that is fixed at both ends add up to zero.
    why: Neither end turns relative to the other.
    group: twists
  - say: A uniform shaft fixed at both ends sends more of a torque to the nearer end.
    why: The shorter length is the stiffer.
    group: share
  - say: Of two gears in mesh, the larger carries the greater torque.
    why: The same tooth force acts at a greater radius.
    group: torque
  - say: Of two gears in mesh, the smaller turns through the greater angle.
    why: Their rims travel the same distance.
    group: angle
  - say: A stepped shaft twisted only at its ends has the same torque in every length.
    why: Every cut has the same torque beyond it.
    group: stepped
wrong:
  - say: The reactions of a shaft that is fixed at both ends follow from equilibrium alone.
    why: There is one equation for two reactions, so compatibility is needed.
    group: [twists, share]
  - say: A uniform shaft fixed at both ends sends more of a torque through its longer part.
    why: The longer part is the more flexible, and takes less.
    group: share
  - say: Two gears in mesh always carry equal torques.
    why: It is the tooth forces that are equal. Torque goes with radius.
    group: torque
  - say: Two gears in mesh turn through angles in proportion to their radii.
    why: The angles are in inverse proportion to the radii.
    group: angle
  - say: A stepped shaft twisted only at its ends has more torque in its thicker length.
    why: The torque is the same throughout; only the stress and the rate of twist differ.
    group: stepped
