id: statics.truss-3-composed
title: Truss with a side load by the method of joints
level: 3
minutes: 25
compose: {family: truss}
