id: deflection.support-conditions-concept
kind: concept
title: Boundary conditions of a beam
level: 1
minutes: 3
about: the conditions that fix the deflected shape of a beam
question: >-
  What is known of a beam's deflection and slope at a simple support and at a fixed end? What are these facts used for?
answer:
  - say: At a simple support the deflection is zero and the slope is free; at a fixed end both are zero.
    marks: 1
  - say: They fix the constants that arise when the bending moment is integrated twice.
    marks: 1
right:
  - say: At a rigid fixed end, both the slope and the deflection are zero.
    why: The wall stops both turning and movement.
    group: a
  - say: At a rigid simple support the beam can turn but does not deflect.
    why: The support gives a force and no moment.
    group: b
  - say: The slope of an unhinged beam is continuous under a point load.
    why: A kink would need an infinite curvature.
    group: c
  - say: Integrating one moment expression twice brings in two constants.
    why: Each integration brings in one.
    group: d
  - say: At a free tip, neither the slope nor the deflection is known in advance.
    why: Nothing holds the tip; both come from the solution.
wrong:
  - say: At a rigid fixed end, both the slope and the bending moment must be zero.
    why: The wall exerts a moment to keep the slope zero.
    group: a
  - say: At a rigid simple support the slope must be zero.
    why: The beam is free to turn there.
    group: b
  - say: The slope of an unhinged beam jumps under a point load.
    why: The shear force jumps, but the slope is continuous.
    group: c
  - say: The constants of integration are found from the equations of equilibrium.
    why: They come from known slopes and deflections.
    group: d
  - say: The slope is zero at midspan of a simple beam, wherever the load is.
    why: That is assured when beam and load are symmetrical.
