id: rods.stress
kind: concept
title: Stress
minutes: 3
about: stress
question: Define normal stress, and give its unit.
answer:
  - {say: 'It is force over area, $\sigma = P / A$.', marks: 1}
  - {say: Its unit is the pascal., marks: 1}
right:
  - say: Stress has the same unit as pressure.
  - say: A smaller area under the same load has more stress.
  - say: Normal stress acts at right angles to the section.
wrong:
  - {say: Stress is measured in newtons., why: That is the unit of force.}
  - {say: A longer bar under the same load has more stress., why: Length plays no part.}
  - {say: A stiffer bar under the same load has less stress., why: Stiffness changes the strain.}
  - {say: Stress is a pure number., why: Strain is.}
