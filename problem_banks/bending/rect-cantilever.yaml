id: bending.rect-cantilever
title: Bending stress in a rectangular cantilever
level: 1
minutes: 7
draw:
  b: {range: [30, 60], step: 5, unit: mm}
  d: {range: [1.5 * b, 2.5 * b], step: 10, unit: mm}
  L: {range: [1.25, 3], step: 0.25, unit: m}
  W: {range: [1, 8], step: 0.5, unit: kN}
require: 30 MPa < sigma < 230 MPa
statement: >
  A light steel cantilever, {L} long, {b} wide and {d} deep, carries a downward load of {W} at its free end.
figure:
  panels:
    - beam: {length: L, supports: {fixed: 0}, loads: {point: W, at: L}}
    - {section: {shape: rectangle, width: b, depth: d}, size: [110, 130]}
steps:
  Z: {say: "The section modulus of a rectangle", is: "b * d**2 / 6", unit: mm^3}
  M_max: {say: "The bending moment is greatest at the wall", is: "W * L", unit: kN*m}
  sigma: {say: "The bending formula gives the stress at the extreme fibres", is: "M_max / Z", unit: MPa}
solution_figures:
  section:
    {shape: rectangle, width: b, depth: d, axes: neutral,
     stress: {is: "-sigma * (1 - 2 * y / d)", title: Bending stress}}
ask:
  Z: {prompt: "the section modulus", marks: 1}
  M_max: {prompt: "the greatest bending moment", marks: 2, magnitude: true}
  sigma: {prompt: "the greatest bending stress", marks: 2, magnitude: true}
slips:
  sides-swapped:
    instead: {b: d, d: b}
    hint: It is the depth that is squared.
  simple-span:
    instead: {M_max: W * L / 4}
    hint: This beam is a cantilever.
  modulus-halved:
    instead: {Z: Z / 2}
    hint: Divide the second moment by half the depth.
examples:
  - given: {b: 40 mm, d: 60 mm, L: 2 m, W: 2 kN}
    expect: {Z: 24000 mm^3, M_max: 4 kN*m, sigma: 166.67 MPa}
