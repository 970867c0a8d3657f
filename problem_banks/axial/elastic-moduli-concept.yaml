id: axial.elastic-moduli-concept
kind: concept
title: Three elastic moduli
level: 1
minutes: 3
about: the three elastic moduli
question: Define the three elastic moduli. How many of them are independent in an isotropic material?
answer:
  - say: Young's modulus $E$ is normal stress over normal strain in simple tension or compression.
    marks: 0.5
  - say: The shear modulus $G$ is shear stress over shear strain.
    marks: 0.5
  - say: The bulk modulus $K$ is all-round stress over volumetric strain.
    marks: 0.5
  - say: Only two are independent.
    marks: 0.5
right:
  - say: The bulk modulus is all-round stress divided by volumetric strain.
    why: That is its definition.
    group: a
  - say: For an isotropic material, any two of $E$, $G$ and $K$ fix the third.
    why: 'There are only two independent constants: $E = 9KG/(3K + G)$.'
    group: b
  - say: Each of the three moduli has the same unit as stress.
    why: Each is a stress divided by a strain, which has no unit.
  - say: For steel the shear modulus is less than half of Young's modulus.
    why: $G = E/(2(1 + \nu))$, and $\nu$ is about 0.3.
    group: c
  - say: Young's modulus is defined for a bar whose sides are free of stress.
    why: If the sides were restrained, Poisson's effect would make the bar seem stiffer.
wrong:
  - say: The bulk modulus is all-round stress divided by the strain along one edge.
    why: The divisor is the volumetric strain, three times as large.
    group: a
  - say: For an isotropic material, $E$, $G$ and $K$ are independent of one another.
    why: They are tied by $E = 9KG/(3K + G)$.
    group: b
  - say: For steel the shear modulus is about twice Young's modulus.
    why: $G = E/(2(1 + \nu))$, which is about $0.38E$.
    group: c
  - say: A thick bar has a higher Young's modulus than a thin bar of the same steel.
    why: The modulus belongs to the material, not to the size.
  - say: A nearly incompressible material has a bulk modulus close to zero.
    why: It resists a change of volume strongly, so its bulk modulus is relatively large.
