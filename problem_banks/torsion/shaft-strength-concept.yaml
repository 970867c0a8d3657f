id: torsion.shaft-strength-concept
kind: concept
title: Strength of a shaft
level: 1
minutes: 3
about: the strength of a shaft
question: What is meant by the strength of a shaft, and how is it found?
answer:
  - say: It is the greatest torque, or the greatest power at a given speed, that the shaft can transmit.
    marks: 1
  - say: 'It is set by the allowable shear stress: $T = \tau J/R$, which is $\pi\tau D^3/16$ for a solid shaft.'
    marks: 1
right:
  - say: A shaft's strength is the greatest torque it can carry within the allowed stress.
    why: It is the allowed stress times the polar modulus.
    group: a
  - say: Doubling the diameter of a solid shaft multiplies its strength by 8.
    why: The polar modulus goes with the cube of the diameter.
    group: b
  - say: At the same allowed stress, a shaft turning twice as fast can transmit twice the power.
    why: The torque is the same, and the power is $T\omega$.
    group: c
  - say: A shaft can be strong enough for its torque and still twist too much.
    why: Stress depends on the polar modulus, but twist on $GJ$ and the length.
    group: d
  - say: A keyway weakens a shaft, because it concentrates stress as well as removing metal.
    why: Its sharp corners raise the stress locally.
wrong:
  - say: A shaft's strength is the torque that is needed to twist it through one radian.
    why: That is its stiffness.
    group: a
  - say: The strength of a solid shaft is proportional to its cross-sectional area.
    why: It goes as the cube of the diameter.
    group: b
  - say: Halving the length of a shaft doubles the torque it can carry at the allowed stress.
    why: Length does not enter $T = \tau J/R$.
  - say: When both stress and twist are limited, the smaller of the two diameters is chosen.
    why: The larger is needed to meet both limits.
    group: d
  - say: The strength of a stepped shaft under one torque is set by its thickest part.
    why: The thinnest part has the greatest stress.
    group: c
