id: energy.work-and-energy-concept
kind: concept
title: Finding a displacement by conservation of energy
level: 2
minutes: 3
about: finding a displacement by conservation of energy
question: How does conservation of energy give a displacement, and what limits the method?
answer:
  - say: >-
      A slowly applied load does work $P\delta/2$, all of it stored while the body is linearly elastic, so
      $\delta = 2U/P$.
    marks: 1
  - say: This gives only the movement of a single load's own point, along its own line.
    marks: 1
right:
  - say: A load applied slowly to a linear structure does work equal to $P\delta/2$.
    why: The load grows in proportion to the movement, so its mean is half its final value.
    group: a
  - say: Equating work to strain energy gives the movement only along the load's own line.
    why: Movement at right angles to the load does no work.
    group: b
  - say: With two independent loads, the one energy equation cannot give both displacements.
    why: It is one equation with two unknowns.
  - say: For a single couple, the method gives the rotation at the point where it acts.
    why: The couple's work is half its value times that rotation.
  - say: The load must be applied slowly, so that none of its work becomes kinetic energy.
    why: All the work is then stored as strain energy.
wrong:
  - say: A load applied slowly to a linear structure does work equal to $P\delta$.
    why: The load grows from zero, so the work is half of that.
    group: a
  - say: With one load on a beam, equating work to energy gives the deflection at every point.
    why: It gives only the deflection under the load.
    group: b
  - say: For a truss with one vertical load, the method gives that joint's horizontal movement too.
    why: The load does no work through a horizontal movement.
    group: b
  - say: The work of the load is all stored as elastic energy even if some members yield.
    why: Plastic work is dissipated.
  - say: The reactions at rigid supports do work that must be added to that of the load.
    why: They do not move along their lines, so they do no work.
