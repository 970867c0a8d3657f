id: axial.segment-stresses
title: Axial force and normal stress in each segment of a stepped rod
level: 1
minutes: 10
draw:
  d_AB: {choose: [32, 35, 40, 45], unit: mm}
  d_BC: {choose: [22, 25, 28, 30], unit: mm}
  d_CD: {choose: [16, 18, 20], unit: mm}
  P_B: {range: [30, 120], step: 5, unit: kN, signed: true}
  P_C: {range: [15, 70], step: 5, unit: kN, signed: true}
  P_D: {range: [10, 36], step: 2, unit: kN, signed: true}
let:
  greatest: max(abs(sigma_AB), abs(sigma_BC), abs(sigma_CD))
  least: min(abs(sigma_AB), abs(sigma_BC), abs(sigma_CD))
require:
  - greatest < 160 MPa and least > 12 MPa
  - abs(sigma_AB) + abs(sigma_BC) + abs(sigma_CD) - greatest - least < 0.95 * greatest
  - abs(N_AB) != abs(P_B) and abs(N_AB) != abs(P_C) and abs(N_AB) != abs(P_D)
statement: >
  The solid round steel rod ABCD is fixed at A. The diameter of AB is {d_AB}, that of BC is {d_BC} and that of CD is
  {d_CD}. It carries axial forces of {abs(P_B)} to the {if P_B < 0}left{else}right{end} at B, {abs(P_C)} to the
  {if P_C < 0}left{else}right{end} at C and {abs(P_D)} to the {if P_D < 0}left{else}right{end} at D. It does not buckle.
  Ignore stress concentration at the steps.
figure:
  bar:
    segments: [{length: 1, diameter: d_AB}, {length: 1, diameter: d_BC}, {length: 1, diameter: d_CD}]
    walls: start
    loads: [{at: 1, force: P_B}, {at: 2, force: P_C}, {at: 3, force: P_D}]
    names: [A, B, C, D]
  size: [420, 100]
steps:
  cuts:
    say: >-
      Cut each segment and keep the piece on the right, so that the wall's reaction is not needed. Draw the axial force
      $N$ as a tension, and count loads to the right as positive
    figure:
      bar:
        segments: [{length: 1, diameter: d_AB}, {length: 1, diameter: d_BC}, {length: 1, diameter: d_CD}]
        loads: [{at: 1, force: P_B}, {at: 2, force: P_C}, {at: 3, force: P_D}]
        names: [A, B, C, D]
        cuts: [{at: 2.4, force: "$N_{CD}$"}, {at: 1.4, force: "$N_{BC}$"}, {at: 0.4, force: "$N_{AB}$"}]
  N_CD: {say: The first piece carries only the load at D, is: P_D, unit: kN}
  N_BC: {say: The second carries the load at C as well, is: N_CD + P_C, unit: kN}
  N_AB: {say: The third carries all three loads, is: N_BC + P_B, unit: kN}
  sigma_AB: {say: "The stress in AB is its force over its area, $\\pi d^2/4$", is: 4 * N_AB / (pi * d_AB**2), unit: MPa}
  sigma_BC:
    say: BC has its own force and area
    is: 4 * N_BC / (pi * d_BC**2)
    also: 4 * (N_AB - P_B) / (pi * d_BC**2)
    unit: MPa
  sigma_CD: {say: So has CD, is: 4 * N_CD / (pi * d_CD**2), unit: MPa}
  governs:
    say: Compare the sizes of the three stresses, whatever their signs
    options:
      AB: {label: AB, when: "abs(sigma_AB) > max(abs(sigma_BC), abs(sigma_CD))"}
      BC: {label: BC, when: abs(sigma_BC) > abs(sigma_CD)}
      CD: CD
ask:
  N_AB: {prompt: the axial force in AB, marks: 1.5, positive: tension}
  sigma_AB: {prompt: the normal stress in AB, marks: 1.5, positive: tension}
  sigma_BC: {prompt: the normal stress in BC, marks: 1, positive: tension}
  sigma_CD: {prompt: the normal stress in CD, positive: tension}
  governs: {prompt: 'Which segment has the stress of greatest size?'}
slips:
  loads-as-forces:
    instead: {N_AB: P_B, N_BC: P_C}
    hint: The force in a segment balances all the loads on one side of a cut, and not only the nearest.
  directions-ignored:
    when: min(P_B, P_C, P_D) < 0
    instead: {P_B: abs(P_B), P_C: abs(P_C), P_D: abs(P_D)}
    hint: Loads to the left and to the right have opposite signs.
  diameter-as-radius:
    instead: {sigma_AB: sigma_AB / 4, sigma_BC: sigma_BC / 4, sigma_CD: sigma_CD / 4}
    hint: Check whether you put the radius or the diameter into $\pi r^2$.
examples:
  - given: {d_AB: 40 mm, d_BC: 25 mm, d_CD: 18 mm, P_B: 90 kN, P_C: -50 kN, P_D: 22 kN}
    expect: {N_AB: 62 kN, sigma_AB: 49.338 MPa, sigma_BC: -57.0411 MPa, sigma_CD: 86.4545 MPa, governs: CD}
  - given: {d_AB: 45 mm, d_BC: 28 mm, d_CD: 20 mm, P_B: 105 kN, P_C: 25 kN, P_D: 10 kN}
    expect: {N_AB: 140 kN, sigma_AB: 88.0264 MPa, sigma_BC: 56.8411 MPa, sigma_CD: 31.831 MPa, governs: AB}
  - given: {d_AB: 1.25 in, d_BC: 1.125 in, d_CD: 0.6875 in, P_B: 10 kip, P_C: 4 kip, P_D: 5.5 kip}
    expect: {N_AB: 19.5 kip, sigma_AB: 15.89 ksi, sigma_BC: 9.55716 ksi, sigma_CD: 14.8159 ksi, governs: AB}
