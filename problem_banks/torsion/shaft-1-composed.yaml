id: torsion.shaft-1-composed
title: Stepped shaft under several torques
subtopic: shaft-stress
level: 1
minutes: 14
us_edition: true
compose: {family: shaft}
