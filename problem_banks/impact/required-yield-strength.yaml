id: impact.required-yield-strength
title: Yield strength needed to absorb a given energy
level: 2
minutes: 8
us_edition: true
draw:
  U: {range: [10, 40], step: 1, unit: J}
  n: {choose: [2, 3, 4, 5]}
  d: {choose: [16, 18, 20, 22, 25], unit: mm}
  L: {range: [1, 2], step: 0.25, unit: m}
  E: {choose: [200, 210], unit: GPa}
require: 200 MPa < sigma_y < 900 MPa
statement: >
  A uniform steel rod, of diameter {d=} and length {L=}, must absorb {U=} of elastic strain energy in tension. The
  factor of safety against permanent deformation is to be {n=}, applied to the energy and not to the stress. Take {E=}.
figure:
  bar: {segments: {length: L, diameter: d}, walls: start, pull: [1, $P$]}
steps:
  U_d: {say: The factor of safety raises the energy that the rod must hold without yielding, is: n * U, unit: J}
  V: {say: "A uniform rod is stressed evenly, so its whole volume shares the energy", is: pi * d**2 * L / 4, unit: mm^3}
  u_r: {say: The modulus of resilience is the energy that unit volume holds at yield, is: U_d / V, unit: kJ/m^3}
  sigma_y:
    say: That energy is the triangle under the elastic line, of height $\sigma_y$ and base $\sigma_y/E$
    from: u_r = sigma_y**2 / (2 * E)
    is: sqrt(2 * E * u_r)
    unit: MPa
ask:
  u_r: {prompt: the least modulus of resilience that the steel may have, marks: 3}
  sigma_y: {prompt: the least yield strength that it may have, marks: 2}
slips:
  factor-on-stress:
    instead: {sigma_y: n * sqrt(2 * E * U / V)}
    hint: The factor multiplies the energy. Energy goes as stress squared, so the stress rises only by its root.
  factor-left-out:
    instead: {U_d: U}
    hint: That rod would be at yield in service. Multiply the energy by the factor of safety first.
  two-dropped:
    instead: {sigma_y: sqrt(E * u_r)}
    hint: The area under the elastic line is a triangle, so it is half the stress times the strain.
examples:
  - given: {U: 13.6 N*m, n: 5, d: 20 mm, L: 1.5 m, E: 200 GPa}
    expect: {u_r: 144.3 kJ/m^3, sigma_y: 240.25 MPa}
