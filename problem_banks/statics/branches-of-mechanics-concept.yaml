id: statics.branches-of-mechanics-concept
kind: concept
title: Branches of engineering mechanics
level: 1
minutes: 3
us_edition: true
about: the branches of engineering mechanics
question: Name the branches of engineering mechanics and say what each deals with.
answer:
  - say: Statics deals with bodies in equilibrium, and dynamics with bodies in accelerated motion.
    marks: 1
  - say: >-
      Dynamics divides into kinematics, which describes motion without its causes, and kinetics, which relates it to the
      forces.
    marks: 1
right:
  - say: Kinematics describes motion without regard to the forces that cause it.
    why: It deals only with position, velocity, acceleration and time.
    group: a
  - say: Kinetics relates the motion of a body to the forces that act on it.
    why: It applies Newton's second law, which links force to acceleration.
    group: b
  - say: The equations of statics hold for a body that translates at constant velocity.
    why: With no acceleration, the forces and moments on it sum to zero.
    group: c
  - say: Kinematics and kinetics are both divisions of dynamics.
    why: >-
      Dynamics is the study of motion: one describes it, and the other explains it by forces.
    group: d
  - say: Finding the support reactions of a bridge at rest is a problem in statics.
    why: Nothing accelerates, so the reactions follow from equilibrium.
  - say: A lift's speed can be found from its acceleration without knowing its mass.
    why: Speed is the integral of acceleration, which is pure kinematics.
wrong:
  - say: Kinematics finds the forces that are needed to produce a given motion.
    why: That is kinetics; kinematics leaves forces out.
    group: [a, b]
  - say: Kinetics describes the geometry of motion and leaves mass out of account.
    why: That is kinematics; kinetics uses force and mass.
    group: [a, b]
  - say: Statics deals only with bodies on which no forces act at all.
    why: It deals with bodies on which the forces balance.
    group: c
  - say: Statics is divided into two branches, kinematics and kinetics.
    why: Those are the branches of dynamics.
    group: d
  - say: A car rounding a bend at steady speed is in equilibrium.
    why: Its direction changes, so it is accelerating.
    group: c
  - say: A ball at the top of a vertical throw can be treated as being in equilibrium.
    why: Its weight is unbalanced, and it is still accelerating.
  - say: Statics can be applied to rigid bodies but not to a fluid at rest.
    why: Hydrostatics applies it to fluids.
  - say: Dynamics is needed for any structure under a very large load, since statics covers only small forces.
    why: Statics holds for forces of any size, provided that they balance.
