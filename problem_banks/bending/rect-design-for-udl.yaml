id: bending.rect-design-for-udl
title: Sizing a rectangular beam for a partial uniform load
level: 2
minutes: 14
draw:
  L: {range: [5, 8], step: 0.5, unit: m}
  a: {range: [0.45 * L, 0.8 * L], step: 0.5, unit: m}
  w: {range: [3, 12], step: 1, unit: kN/m}
  k: {choose: [1.5, 1.75, 2, 2.5, 3]}
  sigma_allow: {range: [7, 12], step: 0.5, unit: MPa}
valid: a <= L
require: d < L / 8
statement: >
  A light timber beam, simply supported over {L}, carries {w} over the first {a} from its left support. Its section is
  a rectangle {k} times as deep as it is wide, and its stress must not exceed {sigma_allow}.
figure:
  panels:
    - beam: {length: L, supports: {pin: 0, roller: L}, loads: {udl: w, to: a}}
    - {section: {shape: rectangle, width: [1, $b$], depth: [k, "{k} $b$"]}, size: [110, 130]}
steps:
  R_A: {say: "Take moments about the right support", is: "w * a * (L - a / 2) / L", unit: kN}
  x: {say: "The moment is greatest where the shear force is zero", is: "R_A / w", unit: m}
  M_max: {say: "The bending moment there", is: "R_A * x - w * x**2 / 2", unit: kN*m}
  Z: {say: "The section modulus needed", is: "M_max / sigma_allow", unit: mm^3}
  b: {say: "With $d = kb$ the modulus is $k^2b^3/6$", is: "(6 * Z / k**2)**(1 / 3)", unit: mm}
  d: {say: "The depth follows", is: "k * b", unit: mm}
solution_figures:
  beam: {length: L, supports: {pin: 0, roller: L}, loads: {udl: w, to: a}, diagrams: [shear, moment]}
ask:
  M_max: {prompt: "the greatest bending moment", marks: 3, magnitude: true}
  b: {prompt: "the least width, without rounding it", marks: 3}
  d: {prompt: "the depth of the smallest section", marks: 1}
slips:
  whole-span:
    instead: {M_max: w * L**2 / 8}
    hint: Only part of the span is loaded.
  end-of-load:
    instead: {x: a}
    hint: Find where the shear force is zero.
  ratio-inverted:
    instead: {k: 1 / k}
    hint: It is the depth that is the multiple of the width.
examples:
  - given: {L: 8 m, w: 6 kN/m, a: 4 m, k: 0.5, sigma_allow: 40 MPa}
    expect: {M_max: 27 kN*m, b: 253.03 mm, d: 126.51 mm}
