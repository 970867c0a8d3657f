id: torsion.torsional-rigidity-concept
kind: concept
title: Torsional rigidity
level: 1
minutes: 3
about: torsional rigidity
question: Define torsional rigidity, and relate it to the torsional stiffness of a shaft.
answer:
  - say: 'It is the product $GJ$: the torque that gives a twist of one radian per unit length.'
    marks: 1
  - say: The torsional stiffness of a particular shaft, its torque per radian, is $GJ/L$.
    marks: 1
right:
  - say: Torsional rigidity is the torque needed for unit twist per unit length.
    why: It is $T/(\theta/L)$.
    group: a
  - say: The torsional rigidity of a round shaft is the product $GJ$.
    why: The torsion equation gives $T/(\theta/L) = GJ$.
    group: b
  - say: Doubling the diameter of a solid shaft multiplies its rigidity by 16.
    why: $J$ goes with the fourth power of the diameter.
    group: c
  - say: Doubling a shaft's length halves the torque needed for each radian of twist.
    why: The stiffness is $GJ/L$.
    group: d
  - say: Boring a small hole along the axis lowers a shaft's rigidity only slightly.
    why: Material near the axis adds very little to $J$.
wrong:
  - say: Torsional rigidity is the greatest torque that a shaft can carry safely.
    why: That is its strength; rigidity concerns twist.
    group: a
  - say: The torsional rigidity of a round shaft is the product $EJ$.
    why: Torsion involves the shear modulus $G$.
    group: b
  - say: Doubling the diameter of a solid shaft multiplies its rigidity by 8.
    why: $J$ goes as $d^4$; it is the strength that grows eightfold.
    group: c
  - say: Under a given torque, a shaft of higher rigidity twists more per metre.
    why: The twist per length is $T/(GJ)$, so it twists less.
    group: d
  - say: Steel and brass shafts of the same size have the same torsional rigidity.
    why: Their shear moduli differ.
    group: b
  - say: Hardening a steel shaft greatly raises its rigidity, because the steel becomes stronger.
    why: The shear modulus hardly changes.
us_edition:
  replace:
    per metre: per foot
