id: sections.built-up-3-composed
title: Principal axes of an unsymmetrical section
level: 3
minutes: 25
us_edition: true
compose: {family: built-up}
