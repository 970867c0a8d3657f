id: beams.shear-moment-2-composed
title: Greatest moment under a distributed load
level: 2
minutes: 15
us_edition: true
# A beam whose peak moment is within 2 % of the moment at a lettered point is put back.
compose: {family: shear-moment}
