id: bending.box-safe-load
title: Safe central load on a hollow square beam
level: 1
minutes: 9
draw:
  a_o: {range: [60, 200], step: 10, unit: mm}
  a_i: {range: [0.76 * a_o, 0.92 * a_o], step: 2, unit: mm}
  L: {range: [2, 6], step: 0.5, unit: m}
  sigma_allow: {range: [100, 165], step: 5, unit: MPa}
valid: a_i < a_o
statement: >
  A hollow square steel beam, {a_o} outside and {a_i} inside, is simply supported over {L}. Its bending stress must
  not exceed {sigma_allow}. Ignore its own weight.
figure:
  panels:
    - beam: {length: L, supports: {pin: 0, roller: L}, loads: {point: [1, $W$], at: L / 2}}
    - {section: {shape: box, width: a_o, depth: a_o, inner_width: a_i, inner_depth: a_i}, size: [110, 130]}
steps:
  I: {say: "Take the hole from the outer square", is: "(a_o**4 - a_i**4) / 12", unit: mm^4}
  M: {say: "The moment of resistance", is: "sigma_allow * I / (a_o / 2)", unit: kN*m}
  W: {say: "This is the moment $WL/4$ at midspan", is: "4 * M / L", unit: kN}
ask:
  I: {prompt: "the second moment of area about the neutral axis", marks: 2}
  W: {prompt: "the greatest load at midspan", marks: 3}
slips:
  moduli-subtracted:
    instead: {M: sigma_allow * (a_o**3 - a_i**3) / 6}
    hint: Subtract second moments and not moduli.
  load-as-spread:
    instead: {W: 2 * W}
    hint: The load acts at one point.
  full-depth:
    instead: {M: M / 2}
    hint: The extreme fibre is half the depth from the neutral axis.
examples:
  - given: {a_o: 60 mm, a_i: 50 mm, L: 4 m, sigma_allow: 120 N/mm^2}
    expect: {I: 5.5917e5 mm^4, W: 2.2367 kN}
