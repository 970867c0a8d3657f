id: bending.shear-flow-concept
kind: concept
title: Shear flow and the fasteners of a built-up beam
subtopic: shear-flow
level: 2
minutes: 7
about: shear flow in built-up and thin-walled beams
question: What is shear flow? Explain how it fixes the spacing of the nails that hold a flange to a built-up beam.
answer:
  - It is the lengthwise shear force per unit length of beam across a cut, $q = VQ/I$.
  - say: $Q$ is the first moment, about the neutral axis, of the piece that the nails hold on.
    marks: 2
  - say: Each nail carries the flow over one spacing, so the spacing is at most its capacity divided by $q$.
    marks: 2
right:
  - say: The nails of a built-up beam must be closest where the shear force is greatest.
    why: The flow that they carry is proportional to the shear force.
    group: where
  - say: Shear flow is a force per unit length, equal to the shear stress times the width cut.
    why: Multiplying $\tau = VQ/(Ib)$ by $b$ gives $VQ/I$.
    group: unit
  - say: The shear flow in a thin flange is zero at its free edge.
    why: A cut there takes off no area, so $Q$ is zero.
    group: edge
  - say: A joint between boards carries no shear flow along a length in pure bending.
    why: The bending stresses on the two ends of a slice are equal there.
    group: where
  - say: Two loose boards, one on the other, are weaker in bending than the same boards glued.
    why: They slide, and each bends about its own axis.
    group: loose
wrong:
  - say: The nails of a built-up beam must be closest where the bending moment is greatest.
    why: They carry the change of moment along the beam, which is the shear force.
    group: where
  - say: Shear flow is a force per unit area, equal to the mean shear stress on the section.
    why: It is a force per unit length of the beam.
    group: unit
  - say: The shear flow in the flange of an I-beam is greatest at the tips.
    why: It grows from zero at the tips towards the web.
    group: edge
  - say: For a nailed joint, $Q$ is the first moment of the whole section about its neutral axis.
    why: That is zero. $Q$ is for the piece that the nails hold on.
  - say: Doubling the spacing of the nails halves the force on each.
    why: Each then carries the flow over twice the length.
  - say: Gluing two stacked boards together leaves their stiffness in bending unchanged.
    why: Two equal boards become four times as stiff.
    group: loose
