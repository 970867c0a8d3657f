id: energy.bending-energy-concept
kind: concept
title: Strain energy of bending
level: 2
minutes: 8
us_edition: true
about: the strain energy of bending
question: Explain how the strain energy of a bent beam is obtained, and how a beam of several lengths is dealt with.
answer:
  - say: The energy per unit volume under a normal stress is $\sigma^2/(2E)$.
    marks: 1
  - say: With $\sigma = My/I$, an element $dA\,dx$ stores $\frac{M^2 y^2}{2EI^2}\,dA\,dx$.
    marks: 1
  - say: Over the section, $\int y^2\,dA = I$.
    marks: 1
  - say: So $U = \int \frac{M^2}{2EI}\,dx$ along the beam.
    marks: 1
  - say: Energy is a scalar, so the integrals for separate lengths of the beam simply add.
    marks: 1
right:
  - say: The bending energy per unit length of an elastic beam is $M^2/(2EI)$.
    why: It is half the moment times the curvature, $M/(EI)$.
    group: a
  - say: Hogging and sagging lengths of a beam both store positive energy.
    why: The moment is squared.
    group: b
  - say: The energies stored in separate lengths of one beam can be added.
    why: Energy is a scalar, and each slice stores its own.
    group: c
  - say: Doubling all the loads on a linear beam makes its energy four times as large.
    why: Every moment doubles, and the energy goes as its square.
    group: d
  - say: Where the section changes, the integral must use the local value of the second moment.
    why: Each slice bends according to its own rigidity.
wrong:
  - say: The bending energy of a beam is the area of its $M/(EI)$ diagram.
    why: That area is a change of slope; the energy needs $M^2$.
    group: [a, d]
  - say: Energy stored in hogging lengths is subtracted from that in sagging lengths.
    why: The moment is squared, so both add.
    group: b
  - say: The energy under two loads is always the sum of the energies under each alone.
    why: Squaring the total moment brings in a cross term.
    group: [c, d]
  - say: Under the same moments, a stiffer beam stores more bending energy.
    why: The energy is inversely proportional to $EI$.
    group: a
  - say: Bending energy is spread evenly over a beam's depth.
    why: It goes as $y^2$ and is concentrated in the outer fibres.
  - say: A length with no shear force must store no energy, since no transverse force does work on it.
    why: The end moments do work; pure bending stores $M^2L/(2EI)$.
