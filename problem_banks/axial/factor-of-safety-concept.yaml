id: axial.factor-of-safety-concept
kind: concept
title: Factor of safety
level: 1
minutes: 3
about: the factor of safety
question: Define the factor of safety and say why one is needed.
answer:
  - say: It is the ultimate (or yield) stress divided by the working stress, and is greater than 1.
    marks: 1
  - say: It allows for uncertainty in the loads, the material and the analysis.
    marks: 1
right:
  - say: The working stress is the failure stress divided by the factor of safety.
    why: The factor is defined as the failure stress over the working stress.
    group: a
  - say: The factor allows for uncertainty in the loads, the material and the analysis.
    why: None of these is known exactly, so a margin is kept.
    group: b
  - say: For a given mild-steel tie, the factor on yield is smaller than the factor on ultimate stress.
    why: The yield stress is the lower, and the working stress is the same.
    group: c
  - say: Raising the factor for a tie of given load and material calls for a larger area.
    why: The working stress falls, and the area is the load divided by it.
    group: d
  - say: A factor of safety has no unit, since it is the ratio of two stresses or two loads.
    why: The units cancel.
wrong:
  - say: The factor of safety is the working stress divided by the failure stress.
    why: That is its inverse; the factor exceeds 1.
    group: a
  - say: The factor is a property of the material, found from a tension test.
    why: It is chosen by the designer or a code.
    group: b
  - say: Doubling the factor for a round tie under a given load doubles its diameter.
    why: The area doubles, so the diameter grows by $\sqrt{2}$.
    group: d
  - say: Brittle materials are usually given smaller factors than ductile ones.
    why: They fail without warning and are given larger factors.
  - say: A mild-steel tie with a factor of 3 on ultimate stress can take triple its load without yielding.
    why: It would reach the ultimate stress, well past yield.
    group: c
