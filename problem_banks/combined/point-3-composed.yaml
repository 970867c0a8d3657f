id: combined.point-3-composed
title: Principal and von Mises stresses in a bar bent in three dimensions
subtopic: combined-loading
level: 3
minutes: 25
us_edition: true
compose: {family: combined}
