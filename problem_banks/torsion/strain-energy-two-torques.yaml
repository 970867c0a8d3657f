id: torsion.strain-energy-two-torques
title: Strain energy of a fixed tube under two torques
level: 2
minutes: 12
draw:
  material: {table: metals}
  G: material.G
  r_o: {range: [20, 40], step: 5, unit: mm}
  r_i: {range: [0.5 * r_o, 0.8 * r_o], step: 1, unit: mm}
  L_1: {range: [300, 900], step: 50, unit: mm}
  L_2: {range: [300, 900], step: 50, unit: mm}
  T_B: {range: [200, 900], step: 50, unit: N*m, signed: true}
  T_C: {range: [200, 700], step: 50, unit: N*m, signed: true}
valid: r_i < r_o
require: max(abs(T_AB), abs(T_C)) * r_o / J < 90 MPa
statement: >
  {material.name | A} {if r_i == 0}shaft{else}tube{end} ABC of outside radius {r_o}{if r_i != 0} and inside radius {r_i}{end} is
  built in at A. AB is {L_1} and BC is {L_2}. Seen from the free end, it carries {abs(T_B)}
  {if T_B < 0}anticlockwise{else}clockwise{end} at B and {abs(T_C)} {if T_C < 0}anticlockwise{else}clockwise{end} at C. Take {G=}.
figure:
  bar:
    segments: [{length: L_1}, {length: L_2}]
    walls: start
    loads: [{at: L_1, torque: -T_B}, {at: L_1 + L_2, torque: -T_C}]
    names: [A, B, C]
steps:
  J: {say: The polar second moment of area, is: pi * (r_o**4 - r_i**4) / 2, unit: mm^4}
  T_AB: {say: "BC carries the end torque alone, and AB carries both, with clockwise positive", is: T_B + T_C, unit: N*m}
  U: {say: Add the energies of the two lengths, is: (T_AB**2 * L_1 + T_C**2 * L_2) / (2 * G * J), unit: J}
ask:
  J: {prompt: the polar second moment of area, marks: 2}
  U: {prompt: the strain energy stored, marks: 3}
slips:
  applied-as-internal: {instead: {T_AB: T_B}, hint: The torque in a length balances all those beyond it.}
  half-left-out: {instead: {U: 2 * U}, hint: The torque builds up from zero as the shaft twists.}
  radii-as-diameters: {instead: {J: J / 16}, hint: Check whether your formula for $J$ takes radii or diameters.}
examples:
  - given: {r_o: 80 mm, r_i: 65 mm, L_1: 300 mm, L_2: 750 mm, T_B: -55 N*m, T_C: 40 N*m, G: 75 GPa}
    expect: {J: 3.63e7 mm^4, U: 0.00023278 J}
