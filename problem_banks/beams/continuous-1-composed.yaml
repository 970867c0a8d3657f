id: beams.continuous-1-composed
title: Two spans by the three-moment equation
level: 2
minutes: 15
compose: {family: continuous, structure: 1}
