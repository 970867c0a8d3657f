id: deflection.macaulay-1-composed
title: Macaulay's method with point loads
level: 1
minutes: 14
us_edition: true
compose: {family: macaulay}
