id: bending.design-2-composed
title: Factor of safety of a built-up beam
level: 2
minutes: 24
us_edition: true
# A beam whose peak moment is within 2 % of the moment at a lettered point is put back.
compose: {family: design}
