id: bending.flange-web-shear-concept
kind: concept
title: Shear stress at the junction of flange and web
level: 2
minutes: 3
about: shear stress at the junction of flange and web
question: Why does the shear stress in an I-section jump at the junction of flange and web? What follows for the web?
answer:
  - say: >-
      In $\tau = VQ/(Ib)$, $V$, $I$ and $Q$ are the same just above and below the junction, but $b$ drops from the
      flange's width to the web's.
    marks: 1
  - say: The stress therefore rises in the ratio of those widths, and the web carries most of the shear force.
    marks: 1
right:
  - say: The shear stress given by $VQ/(Ib)$ jumps because the width changes abruptly.
    why: $V$, $Q$ and $I$ are the same on both sides, and only $b$ differs.
    group: a
  - say: The first moment $Q$ is the same just above and just below the junction.
    why: The area beyond the cut is the whole flange in both cases.
    group: b
  - say: The shear force per unit length of beam, $\tau b$, has no jump at the junction.
    why: It equals $VQ/I$, which does not hold the width.
    group: c
  - say: The web of an ordinary I-section carries most of the vertical shear force.
    why: The vertical shear stress is high all down the web, and small in the flanges.
    group: d
  - say: In a symmetrical I-section the shear stress in the web is greatest at the neutral axis.
    why: $Q$ is greatest there, and the web's width is constant.
  - say: The bending stress has no jump at the junction, since it depends only on the level.
    why: The width at that level does not appear in $\sigma = My/I$.
wrong:
  - say: The shear stress jumps because the first moment $Q$ changes abruptly there.
    why: $Q$ is continuous; it is the width that changes.
    group: [a, b]
  - say: The shear stress is higher on the flange side, because the flange is wider.
    why: The width is in the denominator, so the web side is higher.
    group: [a, d]
  - say: The jump arises because $I$ of the web replaces $I$ of the flange in the formula.
    why: $I$ is that of the whole section at every level.
    group: a
  - say: The shear stress changes by the square of the ratio of the two widths.
    why: It changes by that ratio to the first power.
    group: c
  - say: The shear stress in the web is zero where the web meets the flange.
    why: It is already large there, since $Q$ includes the whole flange.
    group: d
  - say: The welds that join a flange to the web usually carry no shear along the beam.
    why: They carry a shear flow of $VQ/I$.
  - say: The flanges of an I-section carry no shear stress in the direction of their width.
    why: Shear flows along each flange between its tips and the web.
