id: beams.continuous-3-composed
title: Continuous beam with a built-in end
level: 3
minutes: 28
us_edition: true
compose: {family: continuous}
