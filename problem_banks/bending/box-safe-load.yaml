id: bending.box-safe-load
title: Safe central load on a hollow square beam
level: 1
minutes: 9
us_edition: true
draw:
  a_o: {range: [60, 200], step: 10, unit: mm}
  a_i: {range: [0.8 * a_o, 0.93 * a_o], step: 4, unit: mm}
  L: {range: [14 * a_o, 30 * a_o], step: 0.2, unit: m}
  sigma_allow: {range: [100, 165], step: 5, unit: MPa}
valid: a_i < a_o
statement: >
  A steel beam has a hollow square section, {a_o=} across outside and {a_i=} inside, with two of its walls upright. It
  is simply supported over a span of {L=} and is to carry a point load at midspan. The bending stress must not exceed
  {sigma_allow=}. Ignore the weight of the beam.
figure:
  panels:
    - beam: {length: L, supports: {pin: 0, roller: L}, loads: {point: [1, $W$], at: L / 2}}
    - size: [90, 90]
      section: {shape: box, width: a_o, depth: a_o, inner_width: a_i, inner_depth: a_i}
steps:
  I:
    say: Both squares are centred on the neutral axis, so the second moment of the hole is subtracted
    is: (a_o**4 - a_i**4) / 12
    unit: mm^4
  y_max:
    say: The section is symmetrical, so its outermost fibres are half the depth from the neutral axis
    is: a_o / 2
    unit: mm
  M:
    say: >
      Plane sections stay plane, so stress is proportional to distance from the neutral axis. Adding up its moment over
      the section gives the bending equation, $\sigma = My/I$. The moment of resistance is the moment that brings those
      fibres to the allowable stress
    is: sigma_allow * I / y_max
    unit: kN*m
  W:
    say: Each reaction is half the load and acts half the span from midspan, where the moment is greatest
    figure:
      beam:
        {length: L, supports: {pin: 0, roller: L}, points: {A: 0, B: L}, loads: [], reactions: names, cut: {at: [L / 2,
         $L/2$]}}
    from: M = (W / 2) * (L / 2)
    is: 4 * M / L
    unit: kN
solution_figures:
  - beam:
      {length: L, supports: {pin: 0, roller: L}, loads: {point: W, at: L / 2},
       points: {A: 0, B: L}, reactions: values, diagrams: [shear, moment]}
  - section:
      {shape: box, width: a_o, depth: a_o, inner_width: a_i, inner_depth: [a_i, null], axes: neutral,
       stress: {is: sigma_allow * (1 - y / y_max), title: "Bending stress\n(tension positive)"}}
ask:
  I: {prompt: the second moment of area about the neutral axis, marks: 2}
  W: {prompt: the greatest load $W$ that the beam may carry, marks: 3}
slips:
  moduli-subtracted:
    instead: {M: sigma_allow * (a_o**3 - a_i**3) / 6}
    hint: Second moments can be subtracted, but section moduli cannot. Divide $I$ by the distance to the outer face.
  load-as-spread:
    instead: {W: 2 * W}
    hint: $WL/8$ is for a load spread over the span. The same load at midspan causes twice the moment.
  full-depth:
    instead: {y_max: a_o}
    hint: The outermost fibre is half the depth from the neutral axis, not the whole depth.
examples:
  - given: {a_o: 60 mm, a_i: 50 mm, L: 4 m, sigma_allow: 120 N/mm^2}
    expect: {I: 5.5917e5 mm^4, W: 2.2367 kN}
