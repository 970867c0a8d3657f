id: torsion.torsion-equation-concept
kind: concept
title: Torsion equation
level: 1
minutes: 3
us_edition: true
about: the torsion equation
question: Write down the torsion equation and say what each symbol means.
answer:
  - say: $T/J = \tau/r = G\theta/L$.
    marks: 1
  - say: >-
      $T$ is the torque, $J$ the polar second moment of area, $\tau$ the shear stress at radius $r$, $G$ the shear
      modulus and $\theta$ the twist, in radians, over the length $L$.
    marks: 1
right:
  - say: In $T/J = G\theta/L$, the angle of twist must be in radians.
    why: The derivation takes an arc to be the radius times the angle.
    group: a
  - say: For a solid shaft of diameter $d$, the quantity $J$ is $\pi d^4/32$.
    why: It is the integral of $r^2$ over the circle.
    group: b
  - say: Under a given torque, the elastic stress in a shaft does not depend on its material.
    why: The stress $Tr/J$ does not contain $G$.
    group: c
  - say: Under a given torque, the twist of a uniform shaft is proportional to its length.
    why: Each unit of length twists by the same $T/(GJ)$.
    group: d
  - say: The equation must not be used for a rectangular bar, because its sections warp.
    why: The derivation needs sections that stay plane, as only round ones do.
wrong:
  - say: In $T/J = G\theta/L$, the angle $\theta$ is the shear strain at the surface.
    why: It is the angle of twist; the shear strain is $r\theta/L$.
    group: a
  - say: For a solid shaft of diameter $d$, the quantity $J$ is $\pi d^4/64$.
    why: That is the second moment about a diameter.
    group: b
  - say: Under a given torque, doubling the length of a shaft doubles its shear stress.
    why: The stress $Tr/J$ does not depend on the length.
    group: [c, d]
  - say: In $T/J = \tau/r$, the greatest stress is found by putting $r$ equal to the diameter.
    why: It is found at the outer radius.
  - say: Under a given torque, a shaft of higher shear modulus has a higher shear stress.
    why: The modulus affects the twist, not the stress.
    group: c
  - say: In a stepped shaft under end torques, the thicker part must carry more torque, as its $J$ is larger.
    why: Both parts carry the same torque.
