id: statics.truss-2-composed
title: Three-panel truss by the method of joints
level: 2
minutes: 18
compose: {family: truss}
