id: axial.assembly-2-composed
title: Statically indeterminate bar between walls, with loads, heat or a gap
subtopic: indeterminate-bars
level: 2
minutes: 20
us_edition: true
compose: {family: assembly}
