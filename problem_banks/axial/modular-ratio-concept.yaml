id: axial.modular-ratio-concept
kind: concept
title: Modular ratio
level: 1
minutes: 3
about: the modular ratio
question: Define the modular ratio and say what it tells you.
answer:
  - say: It is the ratio of the Young's moduli of two materials that act together, $m = E_1/E_2$.
    marks: 1
  - say: At equal strain, the stresses in the two materials are in this ratio.
    marks: 1
right:
  - say: The modular ratio compares the Young's moduli of two materials that act together.
    why: It is defined as $E_1/E_2$.
    group: a
  - say: At equal elastic strain, the stresses in two materials are in the modular ratio.
    why: Each stress is that material's modulus times the strain.
    group: b
  - say: The modular ratio is unchanged if the area of one material is doubled.
    why: It depends on the moduli alone.
    group: c
  - say: With a steel-to-concrete ratio of 15, a steel area acts like 15 times as much concrete.
    why: At equal strain, each unit of steel area carries 15 times the force.
    group: d
  - say: Two grades of carbon steel have a modular ratio close to 1, whatever their strengths.
    why: Carbon and heat treatment change the strength but hardly the modulus.
    group: a
  - say: The modular ratio of steel to aluminium is about 3.
    why: Their moduli are about 200 GPa and 70 GPa.
wrong:
  - say: The modular ratio compares Young's modulus of a material with its shear modulus.
    why: It compares the Young's moduli of two different materials.
    group: a
  - say: In a bonded composite bar, the strains of the two materials are in the modular ratio.
    why: Their strains are equal.
    group: b
  - say: The loads in two bonded materials are in the modular ratio, whatever their areas.
    why: The stresses are; the loads depend on the areas too.
    group: [b, c]
  - say: A modular ratio of 15 means that one material is 15 times as strong as the other.
    why: It is 15 times as stiff; strength does not enter.
    group: [a, d]
  - say: The modular ratio is expressed in the same unit as stress.
    why: It is a ratio of two moduli and has no unit.
    group: a
  - say: The material of higher modulus must also be the one that stretches further before it breaks.
    why: Stiffness says nothing about ductility.
  - say: The modular ratio of two metals rises steadily as the elastic load on them is increased.
    why: Both moduli are constant in the elastic range.
us_edition:
  replace:
    200 GPa and 70 GPa: 29,000 ksi and 10,000 ksi
