id: energy.neglecting-shear-concept
kind: concept
title: When the energy of shear may be neglected
level: 2
minutes: 3
about: when the energy of shear may be neglected
question: Why is the strain energy of shear usually left out for beams? When does it matter?
answer:
  - say: Its ratio to the energy of bending varies as the square of depth over length.
    marks: 1
  - say: >-
      Even for a uniformly loaded rectangular steel cantilever only five depths long it is at most about 8 %, so it
      matters only in short, deep beams.
    marks: 1
right:
  - say: The ratio of shear energy to bending energy varies as the square of depth over span.
    why: For one load, shear energy goes as $L/A$ and bending energy as $L^3/I$.
    group: a
  - say: Shear energy matters most in beams that are short and deep.
    why: Their moments are small beside their shear forces.
    group: b
  - say: Leaving out the shear energy underestimates the deflection under a single load.
    why: The load's work equals all the stored energy, and the part left out is positive.
    group: c
  - say: Shear energy matters more in a material whose $G$ is small compared with $E$.
    why: The shear energy is inversely proportional to $G$.
    group: d
  - say: For a solid steel beam twenty depths long, shear usually adds only a per cent or so.
    why: The share is of the order of the square of depth over span, times a small factor.
wrong:
  - say: Shear energy matters most in long, slender beams, where it has more length to build up.
    why: Bending energy grows far faster with length.
    group: [a, b]
  - say: Shear energy is neglected because $G$ is much larger than $E$ in metals.
    why: $G$ is smaller than $E$; the reason is the beam's slenderness.
    group: d
  - say: Leaving out the shear energy makes a beam seem more flexible than it is.
    why: It makes the beam seem stiffer.
    group: c
  - say: Doubling the load on a beam doubles the ratio of shear energy to bending energy.
    why: Both go as the load squared, so the ratio is unchanged.
    group: a
  - say: Shear energy is neglected because positive and negative shear forces cancel in it.
    why: The shear force is squared, so nothing cancels.
