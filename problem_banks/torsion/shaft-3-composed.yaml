id: torsion.shaft-3-composed
title: Two shafts joined by gears
subtopic: shaft-stress
level: 3
minutes: 24
us_edition: true
compose: {family: shaft}
