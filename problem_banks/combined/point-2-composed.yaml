id: combined.point-2-composed
title: Stresses at a point of a crank under bending and torsion
subtopic: combined-loading
level: 2
minutes: 18
us_edition: true
compose: {family: combined}
