id: combined.point-1-composed
title: Axial, bending and shear stresses at the root of a plane bracket
subtopic: combined-loading
level: 1
minutes: 12
us_edition: true
compose: {family: combined}
