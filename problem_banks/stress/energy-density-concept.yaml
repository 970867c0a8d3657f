id: stress.energy-density-concept
kind: concept
title: Strain energy density of a general state of stress
level: 3
minutes: 8
about: the strain energy density of a general state of stress
question: Explain how the strain energy per unit volume is built up for a general state of stress.
answer:
  - say: Consider the work done on a small cuboid by its face forces and body force during a small extra displacement.
    marks: 1
  - say: The terms in the stress gradients and the body force cancel, by the equilibrium equations.
    marks: 1
  - say: Each stress then works only through its own strain.
    marks: 1
  - say: >-
      So
      $du = \sigma_x\,d\varepsilon_x + \sigma_y\,d\varepsilon_y + \sigma_z\,d\varepsilon_z + \tau_{xy}\,d\gamma_{xy} +
      \tau_{yz}\,d\gamma_{yz} + \tau_{zx}\,d\gamma_{zx}$.
    marks: 1
  - say: >-
      In a linear material stress and strain grow in proportion, so $u$ is half the sum of each stress times its strain.
    marks: 1
right:
  - say: Each stress component does work only through its own matching strain.
    why: Work is a force times the movement along that same force.
    group: a
  - say: In a linear material the density is half the sum of each stress times its strain.
    why: Each stress rises in proportion to its strain, so its mean value is half its final one.
    group: b
  - say: The energy density at a point is the same whichever axes are used.
    why: Energy is a scalar, and the choice of axes changes nothing in the body.
    group: c
  - say: The energy in an elastic solid does not depend on the order in which stresses are applied.
    why: Otherwise loading one way and unloading another would create energy.
  - say: The density has the same unit as stress, since strain has no unit.
    why: A joule per cubic metre is a newton per square metre.
wrong:
  - say: A normal stress also does work through the shear strains of the element.
    why: Each stress works only through its matching strain.
    group: a
  - say: The factor of one half holds for any elastic material, linear or not.
    why: It comes from the straight stress-strain line.
    group: b
  - say: >-
      Under three principal stresses the strain energy density in steel is $(\sigma_1^2 + \sigma_2^2 +
      \sigma_3^2)/(2E)$.
    why: That omits the cross terms in Poisson's ratio.
  - say: A state of pure compression has a negative strain energy density.
    why: Stress and strain are both negative, so the energy is positive.
    group: c
  - say: Body forces add a separate term of their own to the formula for the density.
    why: Their work cancels with the stress gradients, by equilibrium.
    group: b
us_edition:
  replace:
    A joule per cubic metre is a newton per square metre: An inch-pound per cubic inch is a pound per square inch
