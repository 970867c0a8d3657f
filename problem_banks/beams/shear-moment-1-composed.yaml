id: beams.shear-moment-1-composed
title: Shear force and bending moment at the load points
level: 1
minutes: 10
us_edition: true
compose: {family: shear-moment}
