id: bending.design-2-composed
title: Factor of safety of a built-up beam
level: 2
minutes: 24
compose: {family: design}
