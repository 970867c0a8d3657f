id: beams.continuous-2-composed
title: Three spans by the three-moment equation
level: 3
minutes: 25
us_edition: true
compose: {family: continuous, structure: 2}
