id: sections.built-up-2-composed
title: Second moments of a section with a cut-out
level: 2
minutes: 16
us_edition: true
compose: {family: built-up}
