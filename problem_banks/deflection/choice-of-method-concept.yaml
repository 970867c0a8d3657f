id: deflection.choice-of-method-concept
kind: concept
title: Choosing a method for beam deflections
level: 1
minutes: 3
about: choosing a method for beam deflections
question: Why is plain double integration quick for a beam with one load, and Macaulay's method preferred for several?
answer:
  - say: With a single load the bending moment has a simple expression, which is quickly integrated.
    marks: 1
  - say: 'With several loads, Macaulay''s method needs only one equation for the whole beam, and two constants.'
    marks: 1
right:
  - say: Macaulay's method suits several point loads because one equation covers the span.
    why: The brackets switch each load on at its own position.
    group: a
  - say: Integrating stretch by stretch brings in two constants for every stretch.
    why: Each stretch has its own equation of the second order.
    group: b
  - say: Macaulay's method and plain double integration give exactly the same deflections.
    why: Both integrate the same equation of bending.
    group: c
  - say: Standard results for single loads can be added to get the deflection under several.
    why: The beam is linearly elastic and its deflections are small.
    group: d
  - say: For a symmetrical beam and load, it is enough to integrate over half of the span.
    why: The slope is zero at midspan, and the other half is a mirror image.
wrong:
  - say: Macaulay's method needs a separate moment equation for each stretch between loads.
    why: One equation with brackets covers them all.
    group: a
  - say: Plain double integration cannot be used for a beam with more than one load.
    why: It can, with slopes and deflections matched between stretches.
    group: b
  - say: The greatest deflections due to separate loads always add to give the greatest overall.
    why: Only deflections at the same point may be added.
    group: d
  - say: Several loads may be replaced by their resultant when deflections are wanted.
    why: That changes the moment diagram and so the deflections.
    group: d
  - say: Macaulay's method is preferred because it is more accurate than double integration.
    why: It is the same integration, with less labour.
    group: c
