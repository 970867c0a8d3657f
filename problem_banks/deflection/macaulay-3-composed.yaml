id: deflection.macaulay-3-composed
title: Macaulay's method with a couple, and the greatest deflection
level: 3
minutes: 30
us_edition: true
compose: {family: macaulay}
