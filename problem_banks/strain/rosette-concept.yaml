id: strain.rosette-concept
kind: concept
title: Strain gauges and rosettes
subtopic: strain-transformation
level: 2
minutes: 4
about: strain gauges and rosettes
question: What does a strain gauge measure, and why does a rosette have three gauges?
answer:
  - say: A gauge measures the normal strain of the surface along its own direction.
    marks: 1
  - say: The strain in a surface has three unknown components, so three readings in different directions are needed.
    marks: 1
right:
  - say: A gauge measures the normal strain along its own length.
    why: Its resistance changes as its wires stretch.
    group: a
  - say: Three gauges are needed when the principal directions are unknown.
    why: 'There are three unknowns: two principal strains and their direction.'
    group: b
  - say: The readings of two perpendicular gauges have the same sum however the pair is turned.
    why: The sum is twice the centre of Mohr's circle.
    group: c
  - say: An unloaded surface under a rosette is in plane stress.
    why: No normal or shear stress acts on it.
    group: d
  - say: On a shaft in pure torsion, a gauge along the axis reads zero.
    why: Pure shear does not stretch lines along the axis or round it.
    group: e
wrong:
  - say: A gauge at 45° to the axes measures the shear strain directly.
    why: It reads a normal strain, which depends on all three components.
    group: a
  - say: Two gauges at right angles always give the principal strains.
    why: They do so only if they lie along the principal directions.
    group: b
  - say: The readings of two perpendicular gauges have the same difference however the pair is turned.
    why: The sum is unchanged; the difference varies with twice the angle.
    group: c
  - say: An unloaded surface under a rosette has no strain at right angles to itself.
    why: It has no stress that way, but Poisson's effect strains it.
    group: d
  - say: On a shaft in pure torsion, a gauge round the circumference reads the most.
    why: It reads zero. The greatest reading is at 45° to the axis.
    group: e
