id: torsion.strain-energy-two-torques
title: Strain energy of a fixed tube under two torques
level: 2
minutes: 12
us_edition: true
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
require: [T_AB != 0, "12 MPa < max(abs(T_AB), abs(T_BC)) * r_o / J < 90 MPa"]
statement: >
  {material.name | A} {if r_i == 0}shaft ABC of radius {r_o}{else}tube ABC, of outside radius {r_o} and inside radius
  {r_i},{end} is built in at A and free at C. The length AB is {L_1} and BC is {L_2}. Seen from the free end, it carries
  torques of {abs(T_B)} {if T_B < 0}anticlockwise{else}clockwise{end} at B and {abs(T_C)}
  {if T_C < 0}anticlockwise{else}clockwise{end} at C. Take {G=}.
figure:
  panels:
    - bar:
        segments: [{length: L_1}, {length: L_2}]
        walls: start
        loads: [{at: L_1, torque: -T_B}, {at: L_1 + L_2, torque: -T_C}]
        names: [A, B, C]
    - {rings: {radii: [r_i, r_o]}, size: [80, 80]}
steps:
  J:
    say: In terms of radii, the polar second moment of area has a divisor of 2
    is: pi * (r_o**4 - r_i**4) / 2
    unit: mm^4
  free_body:
    say: >-
      Cut each length and keep the piece on the right. The torque on the cut balances the torques beyond it
    figure:
      bar:
        segments: [{length: L_1}, {length: L_2}]
        loads: [{at: L_1, torque: -T_B}, {at: L_1 + L_2, torque: -T_C}]
        names: [A, B, C]
        cuts: [{at: L_1 + 0.4 * L_2, torque: "$T_{BC}$", inward: true}, {at: 0.4 * L_1, torque: "$T_{AB}$", inward:
        true}]
  T_BC: {say: "Take clockwise as positive, and cut BC: only the end torque lies beyond the cut", is: T_C, unit: N*m}
  T_AB: {say: "Cut AB: both torques now lie beyond the cut, and add with their signs", is: T_B + T_C, unit: N*m}
  U_AB:
    say: A length under a constant torque stores half that torque times its twist $TL/(GJ)$
    is: T_AB**2 * L_1 / (2 * G * J)
    unit: J
  U_BC:
    say: The torque is squared, so the energy is positive whichever way a length twists
    is: T_BC**2 * L_2 / (2 * G * J)
    unit: J
  U: {say: The energies of the two lengths add, is: U_AB + U_BC, unit: J}
solution_figures:
  - draw:
      - bar:
          segments: [{length: [L_1, null]}, {length: [L_2, null]}]
          walls: start
          loads: [{at: L_1, torque: -T_B}, {at: L_1 + L_2, torque: -T_C}]
          names: [A, B, C]
      - diagram: {title: Torque, pieces: [{to: L_1, value: T_AB}, {to: L_1 + L_2, value: T_BC}]}
ask:
  J: {prompt: the polar second moment of area, marks: 2}
  U: {prompt: the total strain energy stored, marks: 3}
slips:
  applied-as-internal:
    instead: {T_AB: T_B}
    hint: The torque in a length balances all the torques beyond it. Cut AB and look towards the free end.
  half-left-out:
    instead: {U: 2 * U}
    hint: A torque builds up from zero as the shaft twists, so its work is half of torque times twist.
  radii-as-diameters:
    instead: {J: J / 16}
    hint: The formula for $J$ with 32 below takes diameters. You were given radii.
examples:
  - given: {r_o: 80 mm, r_i: 65 mm, L_1: 300 mm, L_2: 750 mm, T_B: -55 N*m, T_C: 40 N*m, G: 75 GPa}
    expect: {J: 3.63e7 mm^4, U: 0.00023278 J}
