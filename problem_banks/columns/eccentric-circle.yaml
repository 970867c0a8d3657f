id: columns.eccentric-circle
title: Short round column under an eccentric load
level: 2
minutes: 10
draw:
  D: {range: [150, 350], step: 10, unit: mm}
  d: {range: [0.5 * D, 0.8 * D], step: 10, unit: mm, absent: 0.4}
  P: {range: [150, 700], step: 25, unit: kN}
  e: {range: [0.06 * D, 0.4 * D], step: 5, unit: mm}
valid: d < D
require: abs(e / e_limit - 1) > 0.12 and sigma_c < 150 MPa
statement: >
  A short {if d == 0}solid{else}hollow{end} iron column of diameter {D}{if d != 0} and bore {d}{end} carries a compressive load
  of {P}, parallel to its axis and {e} from it. Ignore buckling and the column's weight.
figure:
  alt: A round section of diameter {D}, loaded {e} from its centre.
  draw:
    - section: {shape: round, diameter: D, bore: d}
    - point: {at: [e, 0], label: $P$}
    - dimension: {from: [0, 0], to: [e, 0], label: "{e}"}
steps:
  A: {say: Area of the section, is: pi * (D**2 - d**2) / 4, unit: mm^2}
  Z: {say: Its section modulus, is: pi * (D**4 - d**4) / (32 * D), unit: mm^3}
  sigma_c: {say: The direct and bending stresses add at the edge nearest the load, is: P / A + P * e / Z, unit: MPa}
  sigma_far: {say: At the opposite edge bending gives tension, is: P * e / Z - P / A, unit: MPa}
  e_limit: {say: Tension starts when the two are equal, is: Z / A, unit: mm}
ask:
  sigma_c: {prompt: the greatest compressive stress, marks: 3, magnitude: true}
  sigma_far: {prompt: the stress at the edge furthest from the load, marks: 2, positive: tension}
  e_limit: {prompt: the greatest eccentricity that leaves no tension, marks: 2}
slips:
  middle-third: {instead: {e_limit: D / 6}, hint: The middle-third rule is for rectangles.}
  polar-modulus: {instead: {Z: 2 * Z}, hint: Bending needs the modulus about a diameter.}
  bending-alone: {instead: {sigma_c: P * e / Z, sigma_far: P * e / Z}, hint: Add the direct stress to the bending stress.}
examples:
  - given: {D: 200 mm, d: 0 mm, P: 250 kN, e: 40 mm}
    expect: {sigma_c: 20.69 MPa, sigma_far: 4.7746 MPa, e_limit: 25 mm}
