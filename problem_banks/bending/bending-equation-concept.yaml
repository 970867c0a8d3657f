id: bending.bending-equation-concept
kind: concept
title: Bending equation
level: 1
minutes: 3
us_edition: true
about: the bending equation
question: Write down the bending equation and say what each symbol means.
answer:
  - say: $M/I = \sigma/y = E/R$.
    marks: 1
  - say: >-
      $M$ is the bending moment, $I$ the second moment of area about the neutral axis, $\sigma$ the stress at a distance
      $y$ from that axis, $E$ Young's modulus and $R$ the radius of curvature.
    marks: 1
right:
  - say: In $\sigma = My/I$, the distance $y$ is measured from the neutral axis.
    why: The strain is zero at that axis, and grows in proportion to the distance from it.
    group: a
  - say: In $M/I = E/R$, the length $R$ is the radius of curvature of the neutral surface.
    why: That surface keeps its length, so the strains are measured against it.
    group: b
  - say: Doubling the moment on an elastic beam halves its radius of curvature.
    why: $R = EI/M$.
    group: c
  - say: Of two steel strips bent elastically to one radius, the thicker has the greater stress.
    why: The greatest stress is $Ey/R$, and $y$ is half the thickness.
    group: d
  - say: The equation holds only while stress is proportional to strain in every fibre.
    why: Its proof uses Hooke's law over the whole section.
wrong:
  - say: In $\sigma = My/I$, the distance $y$ is the deflection of the beam at that section.
    why: It is the distance of the fibre from the neutral axis.
    group: a
  - say: In $M/I = E/R$, the length $R$ is the radius of gyration of the cross-section.
    why: It is the radius of curvature of the bent beam.
    group: b
  - say: In $\sigma = My/I$, the quantity $I$ is the polar second moment of the section.
    why: It is the second moment about the neutral axis.
  - say: Under a given moment, a larger $EI$ gives a smaller radius of curvature.
    why: $R = EI/M$, so a stiffer beam has a larger radius.
    group: c
  - say: The stress in a strip bent elastically round a given drum does not depend on its material.
    why: It is $Ey/R$, which depends on the modulus.
    group: d
