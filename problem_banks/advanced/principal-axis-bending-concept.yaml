id: advanced.principal-axis-bending-concept
kind: concept
title: Bending about a principal axis of an unsymmetrical section
level: 3
minutes: 8
about: bending about a principal axis of an unsymmetrical section
question: Show that a moment about a principal axis bends even an unsymmetrical section about that same axis.
answer:
  - say: Plane sections stay plane, so the stress is proportional to distance from the neutral axis.
    marks: 1
  - say: >-
      There is no axial force, so that axis passes through the centroid: $\sigma = ay + bz$ in principal centroidal
      axes.
    marks: 1
  - say: 'With the moment about $z$, the moment about $y$ is zero: $\int \sigma z\,dA = aI_{yz} + bI_y = 0$.'
    marks: 1
  - say: For principal axes $I_{yz} = 0$, so $b = 0$ and the neutral axis is the $z$ axis.
    marks: 1
  - say: Then $M = aI_z$, so $\sigma = My/I_z$ holds.
    marks: 1
right:
  - say: A moment about a principal centroidal axis makes that axis the neutral axis.
    why: >-
      Stress proportional to distance from such an axis has no moment about the other one, so it balances the moment
      alone.
    group: a
  - say: Simple bending about a principal axis relies on the product of inertia being zero.
    why: The moment of the stresses about the other axis is proportional to that product, and must vanish.
    group: b
  - say: The formula $My/I$ holds for an angle bent about one of its principal axes.
    why: The formula needs a principal axis, and not an axis of symmetry.
    group: c
  - say: The stresses have no resultant moment about the other principal axis.
    why: That moment is proportional to the product of inertia, which is zero for principal axes.
  - say: With no axial force, the neutral axis must pass through the centroid.
    why: The stresses sum to zero only if the first moment of area about the neutral axis is zero.
    group: b
wrong:
  - say: The formula $My/I$ holds only for sections that have an axis of symmetry.
    why: It holds about a principal axis of any section.
    group: [a, c]
  - say: A moment about any centroidal axis makes that axis the neutral axis.
    why: The product of inertia must be zero too.
    group: [a, b]
  - say: The condition of zero axial force is what fixes the direction of the neutral axis.
    why: It puts the axis through the centroid; the moments fix its direction.
    group: b
  - say: Simple bending theory fails about the minor principal axis.
    why: The product of inertia vanishes for both.
  - say: Plane sections cannot stay plane in pure bending unless the section is symmetrical.
    why: They stay plane whatever the shape.
    group: c
  - say: An unsymmetrical section's principal axes are usually oblique.
    why: Principal axes are always perpendicular.
