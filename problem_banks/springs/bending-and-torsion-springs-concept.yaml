id: springs.bending-and-torsion-springs-concept
kind: concept
title: Uses of bending springs and torsion springs
level: 1
minutes: 3
us_edition: true
about: the uses of bending springs and torsion springs
question: Give one use of a spring that works in bending and one of a spring that works in torsion.
answer:
  - say: 'Bending: the leaf springs of wagons and lorries.'
    marks: 1
  - say: 'Torsion: a vehicle''s torsion bar, or the axially loaded coil of a spring balance.'
    marks: 1
right:
  - say: The leaf springs that carry a railway wagon work mainly in bending.
    why: Each plate is a beam loaded across its length.
    group: a
  - say: The wire of the stretched coil in a spring balance works mainly in torsion.
    why: The axial load acts at the coil's radius, and so twists the wire.
    group: b
  - say: The strip of a clock's spiral spring works in bending, though it delivers a torque.
    why: The torque about the arbor changes the curvature of the strip.
    group: c
  - say: The straight bar spring of a car's suspension, turned by a lever, works mainly in shear.
    why: The lever twists the bar, and torsion causes shear stress.
  - say: A diving board acts as a bending spring, since it is a flexible overhanging beam.
    why: It stores energy by curving under a load across it.
wrong:
  - say: The plates of a lorry's leaf spring work mainly in torsion.
    why: They are beams and work in bending.
    group: a
  - say: The strip of a clock's spiral spring works in torsion, since it delivers a torque.
    why: Winding changes the strip's curvature, which is bending.
    group: c
  - say: The wire of a car's suspension coil works mainly in direct compression.
    why: An axial load on a coil twists the wire.
    group: b
  - say: The wire of an engine's helical valve spring works mainly in bending.
    why: It is axially loaded, so its wire is in torsion.
    group: b
  - say: The coiled wire in a clothes peg works mainly in torsion as it is opened.
    why: A torque about the coil's axis bends the wire.
  - say: A spring that applies a torque must have its material in shear, because torque means twisting.
    why: Spiral springs and helical torsion springs work in bending.
    group: c
