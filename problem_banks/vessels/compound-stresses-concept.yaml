id: vessels.compound-stresses-concept
kind: concept
title: Stresses in a compound cylinder
level: 2
minutes: 8
about: the stresses in a compound cylinder
question: >-
  Explain how the stresses in a shrink-fitted compound cylinder of one material arise and how they are found. What
  happens to them at the junction?
answer:
  - say: >-
      The fit sets up a contact pressure, which puts the inner tube in hoop compression and the outer in hoop tension.
    marks: 1
  - say: Each tube is solved by Lamé's equations under that pressure, with its own constants.
    marks: 1
  - say: The stresses due to the fluid are found for the whole wall as one cylinder.
    marks: 1
  - say: The two sets are added, with their signs.
    marks: 1
  - say: At the junction the hoop stress jumps, while the radial stress is continuous.
    marks: 1
right:
  - say: The fit alone puts the inner tube in hoop compression and the outer in hoop tension.
    why: The contact pressure acts outside the inner tube and inside the outer one.
    group: a
  - say: The radial stress has the same value on both sides of the junction.
    why: The two tubes press on each other with equal and opposite forces.
    group: b
  - say: For tubes of one material, the fluid's stresses are found by treating the wall as one.
    why: They stay in contact and strain together, as one tube would.
    group: c
  - say: The final stresses are the signed sum of those from the fit and from the fluid.
    why: Both tubes are linearly elastic, so stresses can be superposed.
    group: d
  - say: The interference must equal the outer tube's expansion plus the inner tube's contraction.
    why: After fitting, the two surfaces have the same diameter.
wrong:
  - say: The fit alone puts the inner tube in hoop tension and the outer in hoop compression.
    why: The outer tube is stretched and squeezes the inner.
    group: a
  - say: The hoop stress has the same value on both sides of the junction.
    why: It jumps; the radial stress is continuous.
    group: [a, b]
  - say: One pair of Lamé constants gives the stresses from the fit in both tubes.
    why: Each tube has its own pair.
    group: c
  - say: The stresses from the fit vanish as soon as the fluid pressure is applied.
    why: They remain, and the fluid's stresses are added to them.
    group: d
  - say: The contact pressure at the junction stays the same when fluid pressure is applied.
    why: The fluid adds its own radial compression there.
  - say: The fit must leave a radial stress at the outside surface, because the outer tube is stretched.
    why: That surface is free, so its radial stress is zero.
