id: vessels.thin-criterion-concept
kind: concept
title: When a cylinder counts as thin
level: 1
minutes: 3
about: when a cylinder counts as thin
question: When may a cylinder be treated as thin, and what does that allow?
answer:
  - say: It is thin when its wall is less than about 1/20 of its bore.
    marks: 1
  - say: The hoop stress may then be taken as uniform through the wall, and the radial stress neglected.
    marks: 1
right:
  - say: A cylinder is usually called thin if its wall is under about a twentieth of its bore.
    why: The thin formula is then within about 5 % of the peak hoop stress.
    group: a
  - say: A tank of 3 m bore with a 30 mm wall can be treated as thin.
    why: Its wall is a hundredth of its bore.
    group: b
  - say: In a thin cylinder the hoop stress is many times the internal pressure.
    why: Their ratio is the radius over the thickness.
    group: c
  - say: The error of the thin formula grows gradually as the wall gets thicker.
    why: The variation of stress through the wall grows smoothly, so the limit is a convention.
    group: d
  - say: Scaling up every dimension of a thin cylinder by the same factor leaves it thin.
    why: Only the ratio of thickness to diameter matters.
wrong:
  - say: A cylinder is usually called thin if its wall thickness is under about a twentieth of its length.
    why: The wall is compared with the diameter.
    group: a
  - say: A tube of 6 mm bore with a 2 mm wall can be treated as thin.
    why: The wall is a third of the bore, so it is thick.
    group: [a, b]
  - say: In a thin cylinder the radial stress at the bore is exactly zero.
    why: It equals the pressure, and is merely small compared with the hoop stress.
    group: c
  - say: Whether a cylinder counts as thin depends on the modulus of its material.
    why: It depends only on the ratio of wall to bore.
  - say: The thin formula gives the exact peak hoop stress up to the usual limit on thickness.
    why: It is approximate, and about 5 % low at that limit.
    group: d
us_edition:
  replace:
    3 m bore with a 30 mm wall: 100 in bore with a 1 in wall
    6 mm bore with a 2 mm wall: 3/8 in bore with a 1/8 in wall
