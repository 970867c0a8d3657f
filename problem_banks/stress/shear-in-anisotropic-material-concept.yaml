id: stress.shear-in-anisotropic-material-concept
kind: concept
title: Complementary shear in timber and other anisotropic materials
level: 2
minutes: 3
about: complementary shear in timber and other anisotropic materials
question: Why does complementary shear stress matter in an anisotropic material such as timber?
answer:
  - say: Shear across the strong direction always brings an equal shear stress along the weak one.
    marks: 1
  - say: The material may fail there first, as a timber beam splits along its grain.
    marks: 1
right:
  - say: Shear stress on a plane cut across the grain brings an equal one along the grain.
    why: Complementary shear stresses are equal in any material, by moment equilibrium.
    group: a
  - say: A short timber beam can fail in shear by splitting along its length.
    why: Its shear stress is high beside its bending stress, and acts along the grain too.
    group: b
  - say: Timber is weaker in shear along its grain than across its fibres.
    why: Along the grain the fibres need only slide; across it they must be cut.
    group: [b, c]
  - say: A twisted timber rod, with its grain lengthwise, tends to crack along its length.
    why: Torsion puts an equal shear stress on lengthwise planes, which are the weak ones.
    group: d
  - say: Loose planks make a weaker beam than glued ones, since they slide over one another.
    why: With no shear between them, each plank bends about its own axis.
    group: d
  - say: A fibre composite beam can fail in shear by the parting of its layers.
    why: Only the weak matrix carries the shear between the layers.
wrong:
  - say: In timber, the shear stress along the grain is less than its complement, as the wood is weaker there.
    why: Equilibrium makes the two equal in any material.
    group: a
  - say: A timber beam under vertical loads need be checked for shear only across its fibres.
    why: The equal shear along the grain governs.
    group: b
  - say: Complementary shear stress arises only in isotropic materials.
    why: It follows from equilibrium, whatever the material.
    group: a
  - say: Shear splitting of a rectangular timber beam is likeliest at its top or bottom face.
    why: The shear stress is zero there and greatest at the neutral axis.
    group: b
  - say: The glue between the level layers of a laminated beam is free of shear under vertical loads.
    why: It carries the complementary, horizontal shear.
    group: d
  - say: Timber is about equally strong in every direction.
    why: Its strength differs greatly along and across the grain.
    group: c
  - say: The horizontal shear stress in a rectangular timber beam depends on its bending moment, not its shear force.
    why: It is $VQ/(Ib)$, which depends on the shear force.
