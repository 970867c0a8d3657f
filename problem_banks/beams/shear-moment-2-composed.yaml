id: beams.shear-moment-2-composed
title: Greatest moment under a distributed load
level: 2
minutes: 15
compose: {family: shear-moment}
