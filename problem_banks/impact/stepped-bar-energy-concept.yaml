id: impact.stepped-bar-energy-concept
kind: concept
title: Energy that a stepped bar can absorb
level: 2
minutes: 3
about: the energy that a stepped bar can absorb
question: Why does thickening part of a bar lower the energy that it can absorb elastically?
answer:
  - say: The thin part still limits the load, so the thickened part is lightly stressed.
    marks: 1
  - say: >-
      Energy per unit volume goes as stress squared, so that part stores less than before. A uniform bar takes a shock
      best.
    marks: 1
right:
  - say: The greatest elastic end load on a stepped bar of one material is set by its thinnest part.
    why: Every part carries the same force, so the smallest area has the greatest stress.
    group: a
  - say: At a given load, thickening part of a bar lowers the energy that it stores.
    why: Each part stores $P^2 L/(2AE)$, which falls as its area grows.
    group: b
  - say: Turning a bolt's shank down to the thread's root diameter helps it to take shocks.
    why: The shank then works at the same stress as the thread, and stores more energy before anything yields.
    group: c
  - say: A short, deep groove greatly lowers the energy that a bar can absorb elastically.
    why: The groove limits the load, and leaves nearly all the volume at a low stress.
    group: d
  - say: For a given material, volume and peak stress, a uniform bar stores the most energy.
    why: Only then does all of the volume reach the peak stress.
    group: c
wrong:
  - say: Thickening half of a bar lets it absorb more energy, since its volume is greater.
    why: The stress there falls, and energy goes as its square.
    group: [b, c]
  - say: Thickening half of a bar raises the static load at which the bar first yields.
    why: The thin half yields at the same load as before.
    group: a
  - say: In a stepped bar of one material, the thick part stores more energy per unit volume.
    why: It has the lower stress, so it stores less.
    group: b
  - say: Bars of one steel with equal least areas and lengths absorb equal energy before yielding.
    why: It depends on how much of the volume is highly stressed.
    group: d
  - say: Under a given blow, thickening part of a bar lowers the stress in the thin part.
    why: The bar is stiffer, so the peak force and that stress rise.
    group: c
  - say: In a stepped bar under a pull, the thick part usually carries a larger force than the thin part.
    why: Both parts carry the same force.
