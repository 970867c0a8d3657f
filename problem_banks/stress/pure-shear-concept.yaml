id: stress.pure-shear-concept
kind: concept
title: Pure shear
level: 1
minutes: 3
about: an element in pure shear
question: What is a state of pure shear? Give the size and direction of the greatest tension and compression in it.
answer:
  - say: Two perpendicular planes carry equal shear stresses $\tau$ and no normal stress.
    marks: 1
  - say: A tension $\tau$ and a compression $\tau$ act at right angles to each other, on planes at 45° to those.
    marks: 1
right:
  - say: The greatest tensile stress is equal in size to the shear stress.
    why: Mohr's circle is centred on the origin, with that radius.
    group: a
  - say: The greatest tension acts at 45° to the sheared faces.
    why: It is a quarter turn round Mohr's circle.
    group: b
  - say: Mohr's circle for the element has its centre at the origin.
    why: The mean normal stress is zero.
    group: c
  - say: One diagonal of a square element lengthens while the other shortens.
    why: One lies along the tension and the other along the compression.
    group: d
  - say: The surface of a round shaft under torque alone is in this state.
    why: Its cross-sections and axial planes carry shear and no normal stress.
wrong:
  - say: The greatest tensile stress is twice the shear stress.
    why: The two are equal in size.
    group: a
  - say: The planes at 45° to the sheared faces are free of normal stress.
    why: They carry the greatest tension and compression.
    group: [a, b]
  - say: The greatest tension acts at right angles to one of the sheared faces.
    why: Those faces carry no normal stress.
    group: b
  - say: Mohr's circle for the element shrinks to a single point.
    why: Its radius is the shear stress.
    group: c
  - say: Both diagonals of a square element lengthen by the same amount.
    why: One lengthens and the other shortens.
    group: d
