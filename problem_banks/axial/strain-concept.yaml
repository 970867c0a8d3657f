id: axial.strain-concept
kind: concept
title: Strain and its kinds
level: 1
minutes: 3
about: strain and its kinds
question: Define strain and name its kinds.
answer:
  - say: Strain is the change in a dimension divided by its original value, so it has no unit.
    marks: 1
  - say: It may be tensile, compressive, shear or volumetric.
    marks: 1
right:
  - say: Strain has the same value whether all lengths are measured in metres or in inches.
    why: It is a ratio of two lengths, so their unit cancels.
    group: a
  - say: Volumetric strain is the change in volume divided by the original volume.
    why: That is its definition.
    group: b
  - say: A bar 2 m long that stretches uniformly by 1 mm has a strain of 0.0005.
    why: It is 1 mm divided by 2000 mm.
    group: c
  - say: A body that moves without changing its size or shape has no strain.
    why: Strain measures changes in the distances between its points.
  - say: A straight bar must have tensile strain somewhere if its length has grown.
    why: The extension is the strain added up along the bar.
wrong:
  - say: Strain is a change in length, so it is measured in millimetres or metres.
    why: It is a ratio of two lengths and has no unit.
    group: a
  - say: Engineering strain is the change in length divided by the final length.
    why: The divisor is the original length.
    group: [b, c]
  - say: Two bars of different lengths that stretch by 1 mm each have equal strains.
    why: The shorter bar has the greater strain.
    group: c
  - say: In a uniform bar under end pulls, the strain grows from one end to the other.
    why: The displacement grows along the bar; the strain is the same throughout.
  - say: A bar can be strained only if some external force acts on it.
    why: A change of temperature strains a bar with no force on it.
  - say: A strain of 0.2 % can also be written as 200 microstrain.
    why: It is 0.002, which is 2000 microstrain.
us_edition:
  replace:
    in metres or in inches: in feet or in inches
    2 m long: 100 in long
    by 1 mm: by 0.05 in
    1 mm divided by 2000 mm: 0.05 in divided by 100 in
    millimetres or metres: inches or feet
