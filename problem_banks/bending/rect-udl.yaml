id: bending.rect-udl
title: Bending stress in a rectangular beam under a uniform load
level: 1
minutes: 7
draw:
  b: {range: [100, 200], step: 25, unit: mm}
  d: {range: [1.5 * b, 2.5 * b], step: 25, unit: mm}
  L: {range: [4, 7], step: 0.5, unit: m}
  w: {range: [1.5, 8], step: 0.5, unit: kN/m}
require: 4 MPa < sigma < 14 MPa
statement: >
  A timber beam, {b} wide and {d} deep, is simply supported over {L}. It carries {w}, including its own weight, on the
  whole span.
figure:
  panels:
    - beam: {length: L, supports: {pin: 0, roller: L}, loads: {udl: w}}
    - {section: {shape: rectangle, width: b, depth: d}, size: [110, 130]}
steps:
  Z: {say: "The section modulus of a rectangle", is: "b * d**2 / 6", unit: mm^3}
  M_max: {say: "The bending moment is greatest at midspan", is: "w * L**2 / 8", unit: kN*m}
  sigma: {say: "The bending formula gives the stress at the extreme fibres", is: "M_max / Z", unit: MPa}
solution_figures:
  section:
    {shape: rectangle, width: b, depth: d, axes: neutral,
     stress: {is: "sigma * (1 - 2 * y / d)", title: Bending stress}}
ask:
  Z: {prompt: "the section modulus", marks: 1}
  M_max: {prompt: "the greatest bending moment", marks: 2, magnitude: true}
  sigma: {prompt: "the greatest bending stress", marks: 2, magnitude: true}
slips:
  sides-swapped:
    instead: {b: d, d: b}
    hint: It is the depth that is squared.
  load-as-point:
    instead: {M_max: 2 * M_max}
    hint: A spread load bends the beam less than the same load at midspan.
  modulus-halved:
    instead: {Z: Z / 2}
    hint: Divide the second moment by half the depth.
examples:
  - given: {b: 60 mm, d: 150 mm, L: 4 m, w: 4.5 kN/m}
    expect: {Z: 2.25e5 mm^3, M_max: 9 kN*m, sigma: 40 MPa}
