id: bending.i-section-concept
kind: concept
title: Why I-sections are used for beams
level: 1
minutes: 3
about: why I-sections are used for beams
question: Why is an I-section preferred to a rectangle for a beam?
answer:
  - say: Most of its material lies far from the neutral axis, where the stress is high, while the web carries the shear.
    marks: 1
  - say: So it has a larger $I$ and $Z$ for the same area, or less weight for the same strength.
    marks: 1
right:
  - say: An I-section puts most of its material where the bending stress is high.
    why: The flanges are furthest from the neutral axis.
    group: a
  - say: An I-section has a larger section modulus than a rectangle of the same area and depth.
    why: More of its area is far from the axis, so $I$ is greater for the same depth.
    group: b
  - say: The web carries most of the shear force, and the flanges most of the moment.
    why: Shear stress is greatest near the axis, and bending stress furthest from it.
    group: c
  - say: An I-section is much weaker in bending when it is laid on its side.
    why: Much of its area is then close to the neutral axis.
    group: d
  - say: The web cannot be made very thin, because it would then buckle or fail in shear.
    why: It must still carry the shear force and hold the flanges apart.
    group: c
wrong:
  - say: The flanges carry most of the shear force, and the web most of the moment.
    why: It is the other way round.
    group: c
  - say: An I-section has a larger second moment than the solid rectangle that just encloses it.
    why: Removing material lowers $I$; the gain is per unit of weight.
    group: b
  - say: An I-section is efficient because its material lies close to the neutral axis.
    why: Its material lies far from the axis.
    group: a
  - say: An I-section is equally stiff about both axes, since its area is the same.
    why: Stiffness depends on $I$, which differs greatly.
    group: d
  - say: An I-section resists twisting better than a closed tube of the same area.
    why: Thin open sections are very weak in torsion.
us_edition:
  symbols: {Z: S}
