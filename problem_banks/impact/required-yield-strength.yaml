id: impact.required-yield-strength
title: Yield strength needed to absorb a given energy
level: 2
minutes: 8
draw:
  U: {range: [10, 40], step: 1, unit: J}
  n: {choose: [2, 3, 4, 5]}
  d: {choose: [16, 18, 20, 22, 25], unit: mm}
  L: {range: [1, 2], step: 0.25, unit: m}
  E: {choose: [200, 210], unit: GPa}
require: 200 MPa < sigma_y < 900 MPa
statement: >
  A steel rod, {d} in diameter and {L} long, must take up {U} of elastic strain energy in tension. The factor of safety against
  permanent deformation is to be {n}, applied to the energy. Take {E=}.
figure:
  bar: {segments: {length: L, diameter: d}, walls: start, pull: [1, $P$]}
steps:
  V: {say: The volume of the rod, is: pi * d**2 * L / 4, unit: mm^3}
  u_r: {say: The factored energy for each unit of volume, is: n * U / V, unit: kJ/m^3}
  sigma_y: {say: This is the area under the elastic line, from: u_r = sigma_y**2 / (2 * E), is: sqrt(2 * E * u_r), unit: MPa}
ask:
  u_r: {prompt: the modulus of resilience needed, marks: 3}
  sigma_y: {prompt: the least yield strength, marks: 2}
slips:
  factor-on-stress: {instead: {sigma_y: n * sqrt(2 * E * U / V)}, hint: The factor applies to the energy.}
  factor-left-out: {instead: {n: 1}, hint: Apply the factor of safety.}
  two-dropped: {instead: {sigma_y: sqrt(E * u_r)}, hint: The area under the elastic line is a triangle.}
examples:
  - given: {U: 13.6 N*m, n: 5, d: 20 mm, L: 1.5 m, E: 200 GPa}
    expect: {u_r: 144.3 kJ/m^3, sigma_y: 240.25 MPa}
