id: energy.shear-form-factor-concept
kind: concept
title: Strain energy of transverse shear
level: 3
minutes: 8
about: the strain energy of transverse shear
question: >-
  Obtain the strain energy of transverse shear in a beam, and explain the form factor. Give its value for a rectangle.
answer:
  - say: The energy per unit volume is $\tau^2/(2G)$.
    marks: 1
  - say: The stress varies over the section as $\tau = VQ/(Ib)$.
    marks: 1
  - say: Integrating over the volume gives $U = \int \frac{f_s V^2}{2GA}\,dx$.
    marks: 1
  - say: >-
      The form factor, $f_s = \frac{A}{I^2}\int \frac{Q^2}{b^2}\,dA$, allows for the uneven stress and depends only on
      the shape.
    marks: 1
  - say: For a rectangle it comes to 6/5.
    marks: 1
right:
  - say: The form factor allows for the shear stress being uneven over the section.
    why: Energy goes as the square of stress, so the mean stress alone would give too little.
    group: a
  - say: The form factor in the shear energy of a rectangular section is 6/5.
    why: This comes from integrating the square of the parabola of shear stress over the depth.
    group: b
  - say: The form factor is a pure number that depends only on the section's shape.
    why: It is a ratio of two energies, in which the force and the size cancel.
    group: c
  - say: A length of beam in pure bending stores no energy of transverse shear.
    why: It has no shear force.
  - say: Doubling the shear force on an elastic beam makes its shear energy four times as large.
    why: The energy per unit length is $kV^2/(2GA)$.
wrong:
  - say: The form factor is the ratio of the greatest shear stress to the mean, 3/2 for a rectangle.
    why: It compares energies, and is 6/5 for a rectangle.
    group: [a, b]
  - say: The form factor of a section grows in proportion to the shear force on it.
    why: It depends only on the shape.
    group: c
  - say: Taking the shear stress as uniform overestimates the energy of shear.
    why: It underestimates it; the form factor exceeds 1.
    group: [a, b]
  - say: The shear energy per unit length is $f_s V^2/(2EI)$, with $f_s$ the form factor.
    why: The denominator is $2GA$.
  - say: An I-section bent about its strong axis has a smaller form factor than a rectangle.
    why: Its factor is about the whole area over the web's, which is larger.
