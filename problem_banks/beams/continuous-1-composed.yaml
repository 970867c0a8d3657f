id: beams.continuous-1-composed
title: Two spans by the three-moment equation
level: 1
minutes: 15
compose: {family: continuous}
