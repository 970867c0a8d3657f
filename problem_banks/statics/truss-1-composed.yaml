id: statics.truss-1-composed
title: Two-panel truss by the method of joints
level: 1
minutes: 12
compose: {family: truss}
