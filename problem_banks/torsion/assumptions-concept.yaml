id: torsion.assumptions-concept
kind: concept
title: Assumptions of the torsion theory of round shafts
level: 1
minutes: 8
us_edition: true
about: the assumptions of the torsion theory of round shafts
question: State the assumptions made in the theory of torsion of round shafts.
answer:
  - say: The material is homogeneous and isotropic.
    marks: 1
  - say: It is linearly elastic, so shear stress is proportional to shear strain.
    marks: 1
  - say: The section is circular, solid or hollow, and uniform along the shaft.
    marks: 1
  - say: The twist is small and its rate is uniform along the length.
    marks: 1
  - say: Plane sections stay plane, and radii stay straight.
    marks: 1
right:
  - say: Cross-sections of a round shaft are taken to stay plane as it twists.
    why: By symmetry, no part of a round section can move out of its plane.
    group: a
  - say: Radii that are straight before twisting are taken to stay straight.
    why: Each section turns as a rigid disc, which makes strain proportional to radius.
    group: b
  - say: The shear stress is taken to stay within the limit of proportionality.
    why: The theory uses Hooke's law, $\tau = G\gamma$.
    group: c
  - say: The theory applies to hollow round shafts as well as to solid ones.
    why: A tube has the same symmetry; only its $J$ differs.
    group: d
  - say: The material is taken to have the same elastic properties at every point.
    why: One value of $G$ is used over the whole section.
wrong:
  - say: The theory applies to a square bar if its polar second moment is used.
    why: A non-circular section warps, so the theory fails.
    group: d
  - say: Cross-sections of a round shaft are taken to warp out of their planes.
    why: They stay plane; only non-circular sections warp.
    group: a
  - say: The shear strain is taken to be the same at every radius.
    why: It is proportional to the radius.
    group: b
  - say: Every section is taken to turn through the same angle as the loaded end.
    why: The angle grows along the shaft; it is the rate of twist that is uniform.
  - say: The theory is taken to hold right up to the fracture of a ductile shaft.
    why: It holds only while the material is linearly elastic.
    group: c
