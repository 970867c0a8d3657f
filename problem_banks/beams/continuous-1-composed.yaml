id: beams.continuous-1-composed
title: Two spans by the three-moment equation
level: 2
minutes: 15
us_edition: true
compose: {family: continuous, structure: 1}
