id: bending.rect-point-load
title: Bending stress in a rectangular beam under a point load
level: 2
minutes: 12
draw:
  b: {range: [40, 70], step: 5, unit: mm}
  d: {range: [1.6 * b, 2.4 * b], step: 10, unit: mm}
  e: {range: [0.1 * d, 0.35 * d], step: 5, unit: mm}
  L: {range: [2, 5], step: 0.5, unit: m}
  a: {range: [0.2 * L, 0.8 * L], step: 0.25, unit: m}
  W: {range: [5, 30], step: 1, unit: kN}
valid: 0 <= a <= L and e <= d
require: 30 MPa < sigma < 230 MPa
statement: >
  A light steel beam, {b} wide and {d} deep, is simply supported over {L}. It carries a downward load of {W} at {a}
  from the left support.
figure:
  panels:
    - beam: {length: L, supports: {pin: 0, roller: L}, loads: {point: W, at: a}}
    - {section: {shape: rectangle, width: b, depth: d}, size: [110, 130]}
steps:
  Z: {say: "The section modulus of a rectangle", is: "b * d**2 / 6", unit: mm^3}
  M_max: {say: "The bending moment is greatest under the load", is: "W * a * (L - a) / L", unit: kN*m}
  sigma: {say: "The bending formula gives the stress at the extreme fibres", is: "M_max / Z", unit: MPa}
  M_mid: {say: "The moment falls linearly from the load to the further support", is: "M_max * (L / 2) / (L - a if 2 * a <= L else a)", unit: kN*m}
  sigma_e: {say: "Stress is proportional to the distance from the neutral axis", is: "M_mid / Z * (d / 2 - e) / (d / 2)", unit: MPa}
solution_figures:
  section:
    {shape: rectangle, width: b, depth: d, axes: neutral,
     stress: {is: "sigma * (1 - 2 * y / d)", title: Bending stress}}
ask:
  Z: {prompt: "the section modulus", marks: 1}
  M_max: {prompt: "the greatest bending moment", marks: 2, magnitude: true}
  sigma: {prompt: "the greatest bending stress", marks: 2, magnitude: true}
  sigma_e: {prompt: "the compressive stress at midspan in a fibre {e} below the top face", marks: 2, magnitude: true}
slips:
  greatest-moment-used:
    when: 2 * a != L
    instead: {M_mid: M_max}
    hint: The moment at midspan is not that under the load.
  depth-as-distance:
    instead: {e: d / 2 - e}
    hint: Measure from the neutral axis.
  central-load:
    when: 2 * a != L
    instead: {M_max: W * L / 4}
    hint: The load is not at midspan.
examples:
  - given: {b: 2 cm, d: 4 cm, L: 1.5 m, W: 2 kN, a: 0.5 m, e: 1 cm}
    expect: {Z: 5333.3 mm^3, M_max: 0.66667 kN*m, sigma: 125 MPa, sigma_e: 46.875 MPa}
