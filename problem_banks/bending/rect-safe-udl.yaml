id: bending.rect-safe-udl
title: Safe uniform load on a rectangular beam
level: 1
minutes: 7
draw:
  b: {range: [75, 200], step: 25, unit: mm}
  d: {range: [1.5 * b, 2.6 * b], step: 25, unit: mm}
  L: {range: [4.5, 7], step: 0.25, unit: m}
  sigma_allow: {range: [7, 12], step: 1, unit: MPa}
statement: >
  A timber beam, {b} wide and {d} deep, is simply supported over {L}. Its bending stress must not exceed
  {sigma_allow}.
figure:
  panels:
    - beam: {length: L, supports: {pin: 0, roller: L}, loads: {udl: [1, $w$]}}
    - {section: {shape: rectangle, width: b, depth: d}, size: [110, 130]}
steps:
  Z: {say: "The section modulus of a rectangle", is: "b * d**2 / 6", unit: mm^3}
  M: {say: "The moment of resistance", is: "sigma_allow * Z", unit: kN*m}
  w: {say: "This is the moment $wL^2/8$ at midspan", is: "8 * M / L**2", unit: kN/m}
ask:
  Z: {prompt: "the section modulus", marks: 1}
  w: {prompt: "the greatest uniform load on the whole span, including the beam's weight", marks: 3}
slips:
  sides-swapped:
    instead: {b: d, d: b}
    hint: It is the depth that is squared.
  load-as-point:
    instead: {w: w / 2}
    hint: A spread load bends the beam less than the same load at midspan.
  total-load:
    instead: {w: w * L / 1 m}
    hint: The load per unit length is asked for.
examples:
  - given: {b: 300 mm, d: 200 mm, L: 8 m, sigma_allow: 120 N/mm^2}
    expect: {Z: 2e6 mm^3, w: 30 kN/m}
