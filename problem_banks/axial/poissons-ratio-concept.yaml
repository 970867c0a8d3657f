id: axial.poissons-ratio-concept
kind: concept
title: Lateral strain and Poisson's ratio
level: 1
minutes: 3
apart_from: [axial.strain-concept]
about: lateral strain and Poisson's ratio
question: Define longitudinal strain, lateral strain and Poisson's ratio. Give the usual range of the ratio.
answer:
  - say: Longitudinal strain is the strain along the load; lateral strain is the strain across it, of opposite sign.
    marks: 1
  - say: >-
      Poisson's ratio is the size of the lateral strain over the longitudinal. It is constant in the elastic range,
      about 0.25 to 0.35 for metals and at most 0.5.
    marks: 1
right:
  - say: A steel bar in axial compression grows wider as it shortens.
    why: The lateral strain is opposite in sign to the axial strain.
    group: a
  - say: Poisson's ratio of an isotropic elastic material can never exceed 0.5.
    why: Above 0.5 the bulk modulus would be negative.
    group: b
  - say: In simple tension a bar has lateral strain although it has no lateral stress.
    why: The sides are free, and Poisson's effect moves them inward.
    group: c
  - say: For most structural metals Poisson's ratio lies between about 0.25 and 0.35.
    why: Steel has about 0.3, and aluminium and copper about 0.33.
    group: d
  - say: Poisson's ratio has no unit, because it is one strain divided by another.
    why: Neither strain has a unit.
  - say: A bar with a Poisson's ratio of 0.3 gains a little volume when it is stretched elastically.
    why: The volumetric strain is $(1 - 2\nu)$ times the axial strain.
    group: e
wrong:
  - say: Poisson's ratio is the size of the longitudinal strain over the lateral strain.
    why: 'It is the inverse: lateral over longitudinal.'
    group: [b, d]
  - say: A bar in simple tension narrows because a lateral compressive stress acts in it.
    why: Its sides are free, so there is no lateral stress.
    group: c
  - say: A material with a Poisson's ratio of zero keeps its volume when stretched.
    why: Volume is kept when the ratio is 0.5.
    group: e
  - say: Within the elastic range, Poisson's ratio of steel grows in step with the load.
    why: Both strains grow with the load, and their ratio stays the same.
  - say: In a steel bar under axial load, the lateral and axial strains have the same sign.
    why: Their signs are opposite.
    group: a
