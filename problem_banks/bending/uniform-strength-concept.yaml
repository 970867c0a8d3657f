id: bending.uniform-strength-concept
kind: concept
title: Beam of uniform strength
level: 2
minutes: 3
about: beams of uniform strength in bending
question: What is a beam of uniform strength? State one way of making a rectangular beam so.
answer:
  - say: Its greatest bending stress is the same at every section, as its section modulus is proportional to the moment.
    marks: 1
  - say: Keep the depth and vary the width in proportion to $M$, or keep the width and vary the depth as $\sqrt{M}$.
    marks: 1
right:
  - say: The greatest bending stress is the same at each section along the beam.
    why: That is what uniform strength means.
    group: a
  - say: If the depth is constant, the width is proportional to the bending moment.
    why: The section modulus is proportional to the width.
    group: b
  - say: It deflects more than a prismatic beam with its largest section.
    why: Material has been removed, so it is less stiff.
    group: c
  - say: Shear sets the size of the section where the moment falls to zero.
    why: Bending alone would leave no section there.
    group: d
  - say: It needs less material than a prismatic beam for the same load and stress.
    why: The prismatic beam is understressed wherever the moment is below its peak.
wrong:
  - say: The bending stress is the same at each fibre over the depth of a section.
    why: It still varies linearly over the depth.
    group: a
  - say: If the width is constant, the depth is proportional to the bending moment.
    why: It goes as the square root of the moment.
    group: b
  - say: It is stiffer than a prismatic beam with its largest section.
    why: It has less material, and deflects more.
    group: c
  - say: One shape gives uniform strength for any arrangement of the loads.
    why: The shape follows one bending moment diagram.
  - say: A cantilever of uniform strength is largest at its free end.
    why: It is largest at the wall, where the moment is greatest.
    group: d
