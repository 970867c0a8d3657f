id: axial.assembly-1-composed
title: Stepped bar under axial loads, perhaps heated
subtopic: axial-deformation
level: 1
minutes: 14
us_edition: true
compose: {family: assembly}
