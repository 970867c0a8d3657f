id: bending.pure-bending-concept
kind: concept
title: Pure bending
level: 1
minutes: 3
about: pure bending
question: What is pure bending? State the shape that the beam takes and the kind of stress on its cross-sections.
answer:
  - say: >-
      A length of beam is in pure bending when its moment is constant and its shear force is zero, as when only end
      couples act.
    marks: 1
  - say: It bends to a circular arc, and its cross-sections carry normal stress only.
    marks: 1
right:
  - say: A length of beam in pure bending has no shear force anywhere along it.
    why: The moment is constant, and the shear force is its rate of change.
    group: a
  - say: A uniform elastic beam in pure bending takes the shape of a circular arc.
    why: The curvature $M/(EI)$ is the same everywhere.
    group: b
  - say: Two equal loads placed symmetrically on a light simple beam give pure bending between them.
    why: Each reaction cancels the nearer load, so there is no shear force between the loads.
    group: c
  - say: In pure bending the normal stresses on a section add up to zero net force.
    why: The section carries only a couple.
    group: d
  - say: Pure bending stretches the fibres on one side and shortens those on the other.
    why: The outside of the curve is longer than the inside.
    group: d
  - say: In pure bending of a long uniform beam, the cross-sections always stay plane.
    why: Every slice is loaded alike from both sides, so by symmetry no section can warp.
wrong:
  - say: A light simple beam with one central point load is in pure bending throughout.
    why: It has shear force everywhere, and its moment varies.
    group: [a, c]
  - say: In pure bending the shear force is constant and the moment varies linearly.
    why: The moment is constant and the shear force is zero.
    group: a
  - say: In pure bending the normal stress is uniform over the cross-section.
    why: It varies linearly from tension to compression.
    group: d
  - say: A uniform beam in pure bending is curved most sharply at the middle of its length.
    why: Its curvature $M/(EI)$ is the same everywhere.
    group: b
  - say: A beam is in pure bending whenever it carries transverse loads but no axial force.
    why: Transverse loads generally cause shear force too.
    group: [a, c]
  - say: Pure bending can occur in a simply supported beam but not in a cantilever.
    why: A couple at its tip puts a cantilever in pure bending.
  - say: A beam in pure bending usually twists about its axis as it curves.
    why: Pure bending involves no torque.
