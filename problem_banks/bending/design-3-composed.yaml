id: bending.design-3-composed
title: Greatest tension and compression in an overhanging beam
level: 3
minutes: 30
compose: {family: design}
