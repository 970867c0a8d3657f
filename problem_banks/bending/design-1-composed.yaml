id: bending.design-1-composed
title: From loads to stress in a rectangular or hollow beam
level: 1
minutes: 12
us_edition: true
compose: {family: design}
