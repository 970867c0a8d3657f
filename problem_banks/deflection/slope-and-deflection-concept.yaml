id: deflection.slope-and-deflection-concept
kind: concept
title: Slope and deflection of a beam
level: 1
minutes: 3
about: the slope and deflection of a beam
question: Define the deflection and the slope of a beam.
answer:
  - say: >-
      The deflection is the movement of a point of the axis at right angles to the unloaded axis; it is zero at a rigid
      support.
    marks: 1
  - say: The slope is the angle, in radians, between the tangent to the bent axis and the unloaded axis, $dy/dx$.
    marks: 1
right:
  - say: Deflection is measured at right angles to the unloaded axis of the beam.
    why: With small slopes, movement along the axis is negligible.
  - say: The slope is the rate at which the deflection changes along the beam.
    why: It is $dy/dx$, the gradient of the elastic curve.
    group: b
  - say: A rigid simple support prevents deflection but allows the beam to slope.
    why: It supplies a force but no moment.
    group: c
  - say: A simply supported beam has zero slope where its deflection is greatest.
    why: A smooth curve is level at a peak that lies between its ends.
    group: d
  - say: A symmetrical beam under a symmetrical load, with no hinge, must be level at midspan.
    why: The elastic curve is smooth and is its own mirror image there.
wrong:
  - say: The slope is zero at every point where the deflection is zero.
    why: A simply supported end has slope but no deflection.
    group: c
  - say: A tip-loaded cantilever has zero slope where its deflection is greatest.
    why: Both are greatest at the tip.
    group: d
  - say: A simple beam with one point load always has its greatest deflection under that load.
    why: For an off-centre load the peak lies between the load and midspan.
  - say: The slope at a section is its deflection divided by its distance from the support.
    why: That is the slope of a chord, not of the tangent.
    group: b
  - say: A slope worked out from a formula such as $WL^2/(2EI)$ is in degrees.
    why: It is in radians.
