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
    group: a
  - say: The no-tension zone of a solid round section is a circle of a quarter of its diameter.
    group: b
  - say: With the thrust on the edge of the zone, the stress at the far side is zero.
    group: c
  - say: A tube has a larger no-tension zone than a solid section of the same outside diameter.
    group: d
  - say: The zone is round because the section is alike about every diameter.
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
