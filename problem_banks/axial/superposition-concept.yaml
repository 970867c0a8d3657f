id: axial.superposition-concept
kind: concept
title: Superposition for a bar with several axial loads
level: 1
minutes: 3
about: superposition for a bar with several axial loads
question: State the principle of superposition as it applies to a bar with several axial loads. When does it hold?
answer:
  - say: >-
      The total change in length is the algebraic sum of the changes due to each load alone, or of those in each part.
    marks: 1
  - say: It holds while the bar is linear elastic, so that extension is proportional to load, and deforms little.
    marks: 1
right:
  - say: The total change in length is the signed sum of the changes in the separate parts.
    why: The parts lie end to end, and one that shortens counts as negative.
    group: a
  - say: The force in a part is the net axial force on one side of a cut through it.
    why: That is the equilibrium of the piece on that side.
    group: b
  - say: The final extension of a linear elastic bar does not depend on the order of loading.
    why: Each load adds its own extension, whatever is already there.
  - say: A bar can keep its overall length even though every part of it is stressed.
    why: The stretch of some parts can cancel the shortening of others.
    group: c
  - say: Adding the effects of the loads is valid because extension is proportional to load.
    why: In a linear relation, the effect of a sum is the sum of the effects.
wrong:
  - say: The total change in length is the sum of the sizes of the changes, ignoring sign.
    why: Contractions must be subtracted from extensions.
    group: [a, c]
  - say: The force in each part equals the external load applied at its nearer end.
    why: It is the sum of all the forces on one side of the cut.
    group: b
  - say: The overall strain of the bar is the sum of the strains in its separate parts.
    why: Changes in length add; strains of different parts do not.
    group: a
  - say: Since the loads on the whole bar balance, its middle part carries no force.
    why: The loads on one side of a cut need not balance.
    group: b
  - say: A load part-way along a bar fixed at one end also stretches the free part beyond it.
    why: That part is carried along without strain.
  - say: Parts that carry equal forces must stretch equally, whatever their lengths and their areas.
    why: Each stretches by $PL/(AE)$.
