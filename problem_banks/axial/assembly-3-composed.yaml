id: axial.assembly-3-composed
title: Statically indeterminate rigid bar on rods, loaded and perhaps heated
subtopic: indeterminate-bars
level: 3
minutes: 22
us_edition: true
compose: {family: assembly}
