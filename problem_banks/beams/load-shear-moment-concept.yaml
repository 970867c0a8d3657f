id: beams.load-shear-moment-concept
kind: concept
title: Relations between load, shear force and bending moment
level: 2
minutes: 8
about: the relations between load, shear force and bending moment
question: >-
  Obtain the relations between load intensity, shear force and bending moment, and say how they help in drawing
  diagrams.
answer:
  - say: >-
      Sketch an element $dx$ under a downward load $w\,dx$, with $V$ and $M$ on its left face and $V + dV$ and $M + dM$
      on its right.
    marks: 1
  - say: Vertical equilibrium gives $dV/dx = -w$.
    marks: 1
  - say: Moment equilibrium, dropping second-order terms, gives $dM/dx = V$.
    marks: 1
  - say: So $V$ changes by minus the area of the load diagram, and $M$ by the area of the shear force diagram.
    marks: 1
  - say: $M$ has a turning value where $V$ changes sign.
    marks: 1
right:
  - say: The slope of the bending moment diagram equals the shear force in size.
    why: The balance of moments on a short slice gives $dM/dx = V$.
    group: a
  - say: The slope of the shear force diagram equals the load intensity in size.
    why: The balance of forces on a short slice gives $dV/dx = -w$.
    group: b
  - say: Where no couple acts, the moment changes by the area of the shear force diagram.
    why: This is $dM/dx = V$, integrated between the two sections.
    group: c
  - say: Under a linearly varying load, the bending moment diagram is a cubic curve.
    why: Each of the two integrations from load to moment raises the degree by one.
    group: d
  - say: The relations hold for any material, since they come from equilibrium alone.
    why: Their proof uses no law of stress and strain.
    group: e
  - say: On a simple beam with no applied couple, the positive and negative shear areas are equal.
    why: The net area is the change of moment between the ends, and both end moments are zero.
wrong:
  - say: The slope of the shear force diagram equals the bending moment in size.
    why: It equals the load intensity; the shear force is the slope of the moment.
    group: [a, b]
  - say: The bending moment must be zero wherever the shear force is zero.
    why: The moment is stationary there, and is often greatest.
    group: a
  - say: The change in bending moment between two sections is the area of the load diagram.
    why: That area gives the change in shear force.
    group: c
  - say: A constant, non-zero shear force goes with a constant bending moment.
    why: The moment then changes linearly.
    group: [a, c]
  - say: Under a uniformly distributed load, the bending moment diagram is a sloping straight line.
    why: It is a parabola.
    group: d
  - say: The relations can be used for determinate beams but not for continuous ones.
    why: They express the equilibrium of an element of any beam.
    group: e
  - say: The relations change form where the beam's cross-section changes.
    why: The section does not enter them.
    group: e
