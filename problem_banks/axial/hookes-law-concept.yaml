id: axial.hookes-law-concept
kind: concept
title: Hooke's law
level: 1
minutes: 3
about: Hooke's law
question: State Hooke's law and the range over which it holds.
answer:
  - say: >-
      Stress is proportional to strain, in tension or compression; the constant of proportionality is the modulus of
      elasticity.
    marks: 1
  - say: It holds only up to the limit of proportionality.
    marks: 1
right:
  - say: Stress is proportional to strain only up to the limit of proportionality.
    why: That limit is where the curve stops being straight.
    group: a
  - say: The slope of the straight part of the tensile stress-strain curve is Young's modulus.
    why: The slope is stress over strain, which is $E$.
    group: b
  - say: For steel, the law holds in compression as well as in tension.
    why: Steel has the same modulus for both.
    group: c
  - say: While the law holds, doubling the load on a bar doubles its extension.
    why: The extension $PL/(AE)$ is proportional to the load.
    group: d
  - say: The constant in the law has the unit of stress, since strain has no unit.
    why: $E$ is a stress divided by a pure number.
wrong:
  - say: Stress is proportional to strain until the ultimate stress is reached.
    why: Proportionality ends much earlier, at the limit of proportionality.
    group: a
  - say: The area under the straight part of the stress-strain curve is Young's modulus.
    why: The modulus is the slope; the area is energy per unit volume.
    group: b
  - say: Any material that springs back fully when unloaded obeys the law.
    why: Rubber springs back, yet its stress-strain curve is not straight.
  - say: While the law holds, doubling the stress in a bar doubles its Young's modulus.
    why: The modulus is a constant of the material; it is the strain that doubles.
    group: d
  - say: The law describes normal stress and has no counterpart for shear.
    why: In shear it reads $\tau = G\gamma$.
    group: c
  - say: Mild steel usually obeys the law up to a strain of about 10 %.
    why: It stops doing so at a strain of about 0.1 %.
