id: torsion.hollow-or-solid-concept
kind: concept
title: Hollow and solid shafts of one material
level: 1
minutes: 3
us_edition: true
about: hollow and solid shafts of one material
question: Which is stronger in torsion, a hollow or a solid shaft of the same material, length and weight? Why?
answer:
  - say: The hollow one. Material near the axis has little stress and little lever arm, so it carries little torque.
    marks: 1
  - say: Moving it outward raises both the polar modulus and $J$, although a very thin wall may buckle.
    marks: 1
right:
  - say: For equal weight and length, the hollow shaft carries more torque at a given stress.
    why: Its metal lies further out, where it has a longer lever arm.
    group: a
  - say: For equal weight and length, the hollow shaft twists less under a given torque.
    why: The same area further from the axis has a greater $J$.
    group: b
  - say: For equal outside diameters, the solid shaft carries more torque at a given stress.
    why: The core adds to $J$, while the outer radius is the same.
    group: c
  - say: Making the wall of a hollow shaft very thin brings a risk of buckling.
    why: Torsion causes compression at 45°, which can wrinkle a thin wall.
  - say: The stress is more nearly uniform in a hollow shaft, since it has no lightly stressed core.
    why: Stress is proportional to radius, and all its metal is near the outside.
    group: a
wrong:
  - say: For equal weight and length, the two are equally strong, since their areas are equal.
    why: Torque depends on how far the area lies from the axis.
    group: [a, b]
  - say: Boring out a solid shaft raises the torque that it can carry at a given stress.
    why: It lowers it, though by less than it lowers the weight.
    group: c
  - say: For equal weight and length, the solid shaft has the larger polar second moment.
    why: The hollow shaft's material lies farther out, so its $J$ is larger.
    group: b
  - say: Boring a shaft out to half its diameter takes away a quarter of its strength.
    why: It takes a quarter of the weight but only a sixteenth of the strength.
  - say: A hollow shaft saves weight because the core is the most highly stressed part.
    why: The core is the least stressed part.
    group: a
