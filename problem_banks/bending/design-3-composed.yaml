id: bending.design-3-composed
title: Greatest tension and compression in an overhanging beam
level: 3
minutes: 30
us_edition: true
# A beam whose peak moment is within 2 % of the moment at a lettered point is put back.
compose: {family: design}
