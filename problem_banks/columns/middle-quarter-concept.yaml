id: columns.middle-quarter-concept
kind: concept
title: Middle quarter rule
level: 2
minutes: 3
about: the middle quarter rule
question: State the middle quarter rule.
answer:
  - say: A solid circular section of diameter $D$ has no tension while the eccentricity of the thrust is at most $D/8$.
    marks: 1
  - say: So the load must lie within a central circle of diameter $D/4$.
    marks: 1
right:
  - say: A solid circle of diameter $D$ has no tension if the thrust is within $D/8$ of its centre.
    why: The limit is $Z/A$, which for a circle is $D/8$.
    group: a
  - say: The no-tension zone of a solid round section is a circle of a quarter of its diameter.
    why: Its radius is $D/8$, so its diameter is $D/4$.
    group: b
  - say: With the thrust on the edge of the zone, the stress at the far side is zero.
    why: There the tension of bending just cancels the direct compression.
    group: c
  - say: A tube has a larger no-tension zone than a solid section of the same outside diameter.
    why: Its $Z/A$ is $(D^2 + d^2)/(8D)$, which grows with the bore $d$.
    group: d
  - say: The zone is round because the section is alike about every diameter.
    why: So the limiting offset is the same in every direction.
wrong:
  - say: A solid circle of diameter $D$ has no tension if the thrust is within $D/4$ of its centre.
    why: $D/4$ is the zone's diameter; the offset may be only $D/8$.
    group: [a, b]
  - say: The no-tension zone of a solid round section covers a quarter of its area.
    why: It has a quarter of the diameter and a sixteenth of the area.
    group: [a, b]
  - say: With the thrust outside the zone, tension first appears on the side nearest the load.
    why: It appears on the far side.
    group: c
  - say: The middle quarter rule gives the exact no-tension zone for thin tubes too.
    why: A thin tube's zone has about half its diameter.
    group: d
  - say: The no-tension zone of a round section is larger for a material of higher crushing strength.
    why: It depends only on the geometry.
    group: b
  - say: With the thrust on the edge of the zone, the peak stress is about four times the mean stress.
    why: It is twice the mean.
    group: c
us_edition:
  symbols: {Z: S}
