id: beams.shear-moment-3-composed
title: Sagging, hogging and contraflexure in an overhanging beam
level: 3
minutes: 22
us_edition: true
# A beam whose peak moment is within 2 % of the moment at a lettered point is put back.
compose: {family: shear-moment}
