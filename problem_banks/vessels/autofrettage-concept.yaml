id: vessels.autofrettage-concept
kind: concept
title: Autofrettage
level: 2
minutes: 3
about: autofrettage
question: What is autofrettage, and why is it done?
answer:
  - say: A thick cylinder is given a single overpressure that yields the metal near the bore.
    marks: 1
  - say: >-
      On release the elastic outer part leaves that metal in residual hoop compression, which raises the elastic working
      pressure and the fatigue life.
    marks: 1
right:
  - say: The cylinder is deliberately pressurised until the metal near the bore yields.
    why: The stress is greatest at the bore, so yield starts there and spreads outward.
    group: a
  - say: After the pressure is released, the bore is left in hoop compression.
    why: The elastic outer metal springs back on to the permanently stretched inner metal.
    group: b
  - say: The process raises the pressure that the cylinder can then hold elastically.
    why: The working stress must first cancel the residual compression at the bore.
    group: c
  - say: The residual hoop stresses through the wall add up to no net force.
    why: With no pressure, each half of the cylinder is in equilibrium by itself.
    group: d
  - say: The process lengthens the fatigue life, because it hinders cracks from growing at the bore.
    why: The residual compression lowers the mean stress and holds cracks closed.
wrong:
  - say: The overpressure is kept low enough for the whole wall to stay elastic.
    why: Without yielding there would be no residual stress.
    group: a
  - say: After the pressure is released, the bore is left in hoop tension.
    why: The outer metal springs back and compresses it.
    group: b
  - say: The process consists of shrinking a hot outer tube on to an inner one.
    why: That is compounding; autofrettage uses one tube.
    group: a
  - say: The process leaves the whole thickness of the wall in hoop compression.
    why: Tension in the outer part balances the compression.
    group: d
  - say: The cylinder is fully annealed afterwards to lock in the benefit.
    why: Annealing would remove the residual stresses.
    group: c
  - say: The process works best on brittle materials such as cast iron, because they are strong in compression.
    why: It needs a ductile metal that can yield without cracking.
    group: a
