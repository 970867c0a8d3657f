id: torsion.shaft-3-composed
title: Two shafts joined by gears
subtopic: shaft-stress
level: 3
minutes: 24
compose: {family: shaft}
