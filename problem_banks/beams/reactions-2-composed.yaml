id: beams.reactions-2-composed
title: Reactions of a beam with an inclined load
level: 2
minutes: 10
compose: {family: reactions}
