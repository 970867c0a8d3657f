id: beams.reactions-3-composed
title: Reactions of a beam with an internal hinge
level: 3
minutes: 14
compose: {family: reactions}
