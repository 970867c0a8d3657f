id: impact.strain-energy-concept
kind: concept
title: Strain energy
level: 1
minutes: 3
about: strain energy
question: What is strain energy, and how is it found from a graph of load against extension?
answer:
  - say: It is the work done in deforming a body, stored in it and recoverable while the body is elastic.
    marks: 1
  - say: It equals the area under the load-extension line, which is $P\delta/2$ for a linear bar.
    marks: 1
right:
  - say: The strain energy of an elastic bar is the area under its load-extension line.
    why: That area is the work done by the load, and all of it is stored.
    group: a
  - say: An elastic bar gives back its strain energy when it is unloaded.
    why: It unloads along the same line, so it does as much work as was done on it.
    group: b
  - say: A bar stores positive strain energy in compression as well as in tension.
    why: The energy goes as the square of the stress, whatever its sign.
    group: c
  - say: Doubling the stress in a linear bar makes it store four times the energy.
    why: The force and the extension both double.
    group: d
  - say: Strain energy is a scalar, so the energies in the separate parts of a bar simply add.
    why: Energy has no direction, so there are no components to resolve.
wrong:
  - say: The strain energy of an elastic bar is the slope of its load-extension line.
    why: The slope is the stiffness; the energy is the area.
    group: a
  - say: All the work done in stretching a bar past yield is recovered on unloading.
    why: The plastic part is dissipated.
    group: b
  - say: A bar in compression stores negative strain energy, as its strain is negative.
    why: The energy depends on the square of the stress.
    group: c
  - say: The strain energy of a linear bar is its final load times its extension.
    why: It is half of that.
    group: [a, d]
  - say: At equal stress, a material of higher modulus stores more energy per unit volume.
    why: The energy $\sigma^2/(2E)$ is smaller.
