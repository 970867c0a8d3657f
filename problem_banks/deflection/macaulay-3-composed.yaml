id: deflection.macaulay-3-composed
title: Macaulay's method with a couple, and the greatest deflection
level: 3
minutes: 30
compose: {family: macaulay}
