id: plastic.residual-stress-concept
kind: concept
title: Unloading after yield, and residual stress
subtopic: plasticity
level: 2
minutes: 7
about: elastic, perfectly plastic members that are loaded past yield and then unloaded
question: Explain why stresses remain in a shaft that is twisted past yield and let go, and how they are found.
answer:
  - The outer material flows and the core does not, so they no longer fit together without stress.
  - say: Unloading is elastic, so subtract the linear stresses that the same torque would cause in an elastic shaft.
    marks: 2
  - say: What is left has no resultant torque, and is reversed at the surface.
    marks: 2
right:
  - say: The residual stresses on a section of a released shaft add up to no torque.
    why: No torque acts on the shaft, and each piece is in equilibrium.
    group: sum
  - say: A yielded bar unloads along a line parallel to its first elastic line.
    why: Only the elastic part of the strain is recovered.
    group: unload
  - say: Of several equal-strength steel rods that stretch equally, the shortest yields first.
    why: It has the greatest strain.
    group: rods
  - say: A single bar, stretched evenly past yield and released, keeps a set but no stress.
    why: Every fibre has flowed equally, so none holds another back.
    group: set
  - say: The residual stress at the surface of an over-twisted shaft is opposite to its stress under load.
    why: The elastic stress taken off there is greater than the yield stress that it had.
    group: surface
wrong:
  - say: A yielded bar retraces its loading curve as the load is taken off.
    why: It unloads elastically, and keeps a permanent set.
    group: [unload, set]
  - say: The residual shear stress in a released shaft acts in the same sense at every radius.
    why: It would then have a resultant torque.
    group: [sum, surface]
  - say: Rods that share a load in parallel collapse as soon as the first of them yields.
    why: That rod holds its force while the others take more.
    group: rods
  - say: A solid shaft in torsion begins to yield at its centre.
    why: The strain is greatest at the surface.
  - say: Any member that keeps a permanent set must also hold residual stress.
    why: Stress remains only if the flow was uneven or is restrained.
    group: set
  - say: A shaft twisted well past yield springs back by just its twist at first yield.
    why: It springs back by the elastic twist for the whole torque, which is more.
