id: springs.leaf-stress-concept
kind: concept
title: Stress in an ideal leaf spring
level: 1
minutes: 3
about: the stress in an ideal leaf spring
question: What is the main stress in a leaf spring, and how does it vary from plate to plate?
answer:
  - say: It is bending stress, tensile on one face of each plate and compressive on the other.
    marks: 1
  - say: The plates have one thickness and bend to one radius, so its greatest value is the same in all.
    marks: 1
right:
  - say: The main stress in the plates of a leaf spring is bending stress.
    why: The plates are thin beams loaded across their length.
    group: a
  - say: Plates of one thickness that bend through the same curvature have the same peak stress.
    why: The peak stress is $Et/2$ times the change of curvature.
    group: b
  - say: Each plate has tension on one face and compression on the other.
    why: Each bends about its own neutral axis.
    group: c
  - say: For a given load, span and plate size, doubling the number of plates halves the stress.
    why: The plates share the bending moment equally.
    group: d
  - say: A plate bent through a given change of curvature has a stress proportional to its thickness.
    why: The strain at a face is half the thickness times the change of curvature.
wrong:
  - say: The main stress in the plates of a leaf spring is transverse shear stress.
    why: The plates are slender, so bending dominates.
    group: a
  - say: The upper plates are wholly in tension and the lower plates wholly in compression.
    why: Each plate bends about its own neutral axis.
    group: c
  - say: The middle plate of the stack has no bending stress, as it lies on the neutral axis.
    why: It bends like the rest and has the same stress.
    group: [b, c]
  - say: For a given load, span and number of plates, doubling their thickness halves the stress.
    why: The stress goes as $1/t^2$, so it falls to a quarter.
    group: d
  - say: The longest plate has the greatest stress, in proportion to its length.
    why: Ideally all the plates have the same greatest stress.
    group: b
  - say: The stress at a given load can be halved by using a material of half the modulus.
    why: The stress depends on the load and the dimensions, not on the modulus.
  - say: The stress at a given central load does not depend on the span, since the load is unchanged.
    why: The moment $WL/4$ grows with the span.
