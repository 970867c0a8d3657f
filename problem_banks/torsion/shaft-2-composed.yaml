id: torsion.shaft-2-composed
title: Statically indeterminate shaft fixed at both ends
subtopic: indeterminate-shafts
level: 2
minutes: 20
us_edition: true
compose: {family: shaft}
