id: impact.weight-on-beam
title: Weight dropped on the middle of a simply supported beam
level: 3
minutes: 15
draw:
  W: {range: [600, 1200], step: 50, unit: N}
  h: {range: [10, 40], step: 5, unit: mm}
  L: {range: [1.5, 2.5], step: 0.25, unit: m}
  b: {range: [35, 50], step: 5, unit: mm}
  d: {range: [60, 80], step: 5, unit: mm}
  E: {choose: [200, 210], unit: GPa}
require: [sigma_max < 250 MPa, W > 77 kN/m^3 * b * d * L]
statement: >
  A weight of {W} falls {h} on to the middle of a simply supported steel beam of span {L}, {b} wide and {d} deep. It does not bounce,
  and no energy is lost. Ignore the beam's mass, include the work done while it deflects, and take {E=}.
figure:
  alt: A weight of {W} is {h} above the middle of a simply supported beam of span {L}, {b} wide and {d} deep.
  panels:
    - draw:
        - beam: {length: L, supports: {pin: 0, roller: L}}
        - rect: {from: [0.46 * L, 0.14 * L], to: [0.54 * L, 0.21 * L], fill: mid}
        - text: {at: [0.5 * L, 0.22 * L], label: "{W}", side: above}
        - dimension: {from: [0.58 * L, 0, 0, 4], to: [0.58 * L, 0.14 * L], label: "{h}", side: "on"}
    - {section: {shape: rectangle, width: b, depth: d}, size: [60, 80]}
steps:
  I: {say: The second moment of area, is: b * d**3 / 12, unit: mm^4}
  delta_st: {say: The deflection with the weight at rest, is: W * L**3 / (48 * E * I), unit: mm}
  n: {say: The work of the weight becomes strain energy, from: h + n * delta_st = n**2 * delta_st / 2, is: 1 + sqrt(1 + 2 * h / delta_st)}
  delta_max: {say: The factor multiplies the deflection, is: n * delta_st, unit: mm}
  sigma_max: {say: It multiplies the bending stress too, is: n * (W * L / 4) * d / (2 * I), unit: MPa}
ask:
  delta_st: {prompt: the midspan deflection with the weight at rest, marks: 2, positive: down}
  n: {prompt: the impact factor, marks: 2}
  delta_max: {prompt: the greatest midspan deflection, positive: down}
  sigma_max: {prompt: the greatest bending stress, marks: 2, magnitude: true}
slips:
  sudden: {instead: {n: 2}, hint: The weight is already moving when it meets the beam.}
  large-drop: {instead: {n: sqrt(2 * h / delta_st)}, hint: The weight goes on falling while the beam deflects.}
  sides-swapped: {instead: {b: d, d: b}, hint: It is the depth that is cubed.}
examples:
  - given: {W: 800 N, h: 20 mm, L: 2 m, b: 40 mm, d: 60 mm, E: 200 GPa}
    expect: {delta_st: 0.92593 mm, n: 7.6483, delta_max: 7.0818 mm, sigma_max: 127.47 MPa}
