id: torsion.fracture-concept
kind: concept
title: How twisted bars break
level: 2
minutes: 3
about: how round bars break when they are twisted
question: Round bars of mild steel and of cast iron are twisted until they break. Describe and explain each fracture.
answer:
  - say: >-
      Mild steel breaks square to the axis: it is ductile and fails in shear, which is greatest on the cross-section.
    marks: 1
  - say: >-
      Cast iron breaks along a 45° helix: it is brittle and fails in tension, which is greatest across that helix.
    marks: 1
right:
  - say: A mild steel bar breaks on a plane square to its axis.
    why: It fails in shear, which is greatest on that plane.
    group: a
  - say: A stick of chalk breaks along a helix at about 45° to its axis.
    why: It is brittle, and parts across the greatest tension.
    group: b
  - say: A cast iron bar is broken by the tension that the twisting causes.
    why: It is weaker in tension than in shear.
    group: c
  - say: Failure of a sound, uniform bar starts at its outer surface.
    why: The stresses are greatest there.
    group: d
  - say: A timber shaft tends to split along its grain.
    why: Equal shear acts on the axial planes, where timber is weak.
wrong:
  - say: A mild steel bar breaks along a helix at about 45° to its axis.
    why: That is how a brittle bar breaks.
    group: a
  - say: A stick of chalk breaks on a plane square to its axis.
    why: It does so in bending; twisted, it breaks along a helix.
    group: b
  - say: Twisting causes no tension on any plane in the bar.
    why: There is tension at 45° to the axis.
    group: c
  - say: Failure of a sound, uniform bar starts on its axis and spreads outward.
    why: The axis is unstressed.
    group: d
  - say: A mild steel bar necks deeply before it breaks in torsion.
    why: Necking belongs to the tension test.
