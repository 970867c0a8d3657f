id: bending.pipe-central-load
title: Bending stress in a pipe with a central load
level: 1
minutes: 9
draw:
  D: {range: [60, 160], step: 10, unit: mm}
  d: {range: [0.7 * D, 0.9 * D], step: 2, unit: mm}
  L: {range: [2, 5], step: 0.5, unit: m}
  W: {range: [2, 20], step: 1, unit: kN}
valid: d < D
require: 25 MPa < sigma < 200 MPa
statement: >
  A steel pipe, {D} outside and {d} inside, is simply supported over {L} and carries {W} at midspan. Ignore its own
  weight.
figure:
  panels:
    - beam: {length: L, supports: {pin: 0, roller: L}, loads: {point: W, at: L / 2}}
    - {section: {shape: round, diameter: D, bore: d}, size: [110, 130]}
steps:
  I: {say: "The second moment about a diameter", is: "pi * (D**4 - d**4) / 64", unit: mm^4}
  M_max: {say: "The bending moment is greatest under the load", is: "W * L / 4", unit: kN*m}
  sigma: {say: "The stress is greatest at the outer surface", is: "M_max * (D / 2) / I", unit: MPa}
ask:
  I: {prompt: "the second moment of area about the neutral axis", marks: 3}
  M_max: {prompt: "the greatest bending moment", marks: 2, magnitude: true}
  sigma: {prompt: "the greatest bending stress", marks: 2, magnitude: true}
slips:
  polar-value:
    instead: {I: 2 * I}
    hint: Bending needs the second moment about a diameter.
  power-of-difference:
    instead: {I: pi * (D - d)**4 / 64}
    hint: Raise each diameter to the power first.
  full-diameter:
    instead: {sigma: 2 * sigma}
    hint: The extreme fibre is half the depth from the neutral axis.
examples:
  - given: {D: 40 mm, d: 20 mm, L: 4 m, W: 80 N}
    expect: {I: 1.1781e5 mm^4, M_max: 0.08 kN*m, sigma: 13.581 MPa}
