id: deflection.macaulay-2-composed
title: Macaulay's method with a uniform load
level: 2
minutes: 20
us_edition: true
compose: {family: macaulay}
