id: axial.limits-of-superposition-concept
kind: concept
title: Limits of superposition
level: 2
minutes: 3
about: the limits of superposition
question: When does the principle of superposition fail?
answer:
  - say: It fails when stress is not proportional to strain, as after yielding.
    marks: 1
  - say: It also fails when deformations are large enough to alter the way the loads act.
    marks: 1
right:
  - say: Superposition fails if the combined loads take the material past yield.
    why: Strain is then no longer proportional to stress.
    group: a
  - say: Superposition fails when deflections change the lever arms of the loads appreciably.
    why: The effect of one load then depends on the others.
    group: b
  - say: Superposition of extensions fails if a gap closes only under the combined loads.
    why: The structure is stiffer once the gap has closed, so its response is not linear.
    group: c
  - say: Superposition holds for linear structures that are statically indeterminate.
    why: It needs only linearity, which redundant supports do not spoil.
    group: d
  - say: Superposition can fail if a cable goes slack under some of the loads but not others.
    why: The loads then act on different structures.
wrong:
  - say: Superposition holds provided that each load alone keeps the material linear.
    why: The material must stay linear under the loads together.
    group: a
  - say: Superposition holds for any size of deflection if the material obeys Hooke's law.
    why: Large deflections change the geometry, so the response is not linear.
    group: [b, c]
  - say: Superposition fails as soon as a structure has a redundant support.
    why: It needs linearity, not determinacy.
    group: d
  - say: Superposition fails when some loads are tensile and others compressive.
    why: The effects simply add with their signs.
  - say: The strain energies of two loads on one bar always add, just as their extensions do.
    why: Energy is quadratic in load, so a cross term appears.
