id: beams.shear-moment-3-composed
title: Sagging, hogging and contraflexure in an overhanging beam
level: 3
minutes: 22
compose: {family: shear-moment}
