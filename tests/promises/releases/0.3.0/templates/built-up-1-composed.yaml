id: sections.built-up-1-composed
title: Centroid and second moment of a plated section
level: 1
minutes: 10
us_edition: true
compose: {family: built-up}
