id: beams.reactions-1-composed
title: Reactions of a beam under point and uniform loads
level: 1
minutes: 6
compose: {family: reactions}
