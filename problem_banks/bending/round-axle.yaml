id: bending.round-axle
title: Diameter of a round axle on two bearings, for bending
level: 2
minutes: 12
us_edition: true
draw:
  L: {range: [500, 1200], step: 50, unit: mm}
  a: {range: [0.3 * L, 0.7 * L], step: 25, unit: mm}
  c: {range: [0.2 * L, 0.35 * L], step: 25, unit: mm}
  P: {range: [4, 20], step: 0.5, unit: kN}
  W: {range: [1.5, 9], step: 0.5, unit: kN}
  sigma_allow: {range: [60, 120], step: 10, unit: MPa}
valid: [0 < a < L, P > 0 and W > 0]
require: [R_A > 0.1 * P, abs(M_C / M_B + 1) > 0.1]
statement: >
  A solid round axle rests in bearings at A and B, {L=} apart, which act as simple supports. A pulley at C, {a=} from A,
  loads it with {P=}. A second at D, {c=} beyond B, loads it with {W=}. Both loads act downward, and the axle carries no
  torque. The allowable bending stress is {sigma_allow=}. Ignore the axle's weight.
figure:
  beam: &beam
    length: L + c
    supports: {pin: 0, roller: L}
    points: {A: 0, C: a, B: L, D: L + c}
    loads: [{point: P, at: a}, {point: W, at: L + c}]
steps:
  R_A:
    say: Replace the bearings by their reactions, and take moments about B
    figure: {beam: {<<: *beam, reactions: names}}
    from: R_A * L + W * c = P * (L - a)
    is: (P * (L - a) - W * c) / L
    unit: kN
  M_C:
    say: Cut at C, and take moments about the cut for the piece to its left. Sagging is positive
    figure: {beam: {<<: *beam, reactions: names, cut: {at: [a, $a$], moment: $M_C$}}}
    is: R_A * a
    unit: N*m
  M_B: {say: "At B the piece to the right is the simpler, and the axle hogs", is: -W * c, unit: N*m}
  M_max:
    say: The moment diagram is straight between loads, so its greatest size is at C or B
    figure: {beam: {<<: *beam, dimensions: none, diagrams: moment}}
    is: max(abs(M_C), abs(M_B))
    unit: N*m
  d:
    say: >
      For a circle of diameter $d$, $I = \pi d^4/64$ and the furthest fibre is at $y = d/2$. Put these in the flexure
      formula, $\sigma = My/I$
    from: sigma_allow = 32 * M_max / (pi * d**3)
    is: (32 * M_max / (pi * sigma_allow))**(1 / 3)
    unit: mm
ask:
  R_A: {prompt: the reaction at A, marks: 2, positive: up}
  M_max: {prompt: the size of the greatest bending moment, marks: 3, magnitude: true}
  d: {prompt: the least diameter of the axle, marks: 3}
slips:
  overhang-sense:
    instead: {R_A: (P * (L - a) + W * c) / L}
    hint: The load beyond B turns the axle about B the opposite way to the load between the bearings.
  polar-moment:
    instead: {d: (16 * M_max / (pi * sigma_allow))**(1 / 3)}
    hint: The polar second moment is for torsion. Bending uses the second moment about a diameter, which is half of it.
  bearing-not-checked:
    when: abs(M_B) > abs(M_C)
    instead: {M_max: abs(M_C)}
    hint: Check the hogging moment over the bearing too. A round axle is as weak in hogging as in sagging.
examples:
  - given: {L: 800 mm, a: 300 mm, c: 250 mm, P: 9 kN, W: 6 kN, sigma_allow: 80 MPa}
    expect: {R_A: 3.75 kN, M_max: 1500 N*m, d: 57.5882 mm}
  - given: {L: 650 mm, a: 375 mm, c: 225 mm, P: 9 kN, W: 1.5 kN, sigma_allow: 100 MPa}
    expect: {R_A: 3.28846 kN, M_max: 1233.17 N*m, d: 50.0812 mm}
  - given: {L: 26 in, a: 18 in, c: 8 in, P: 3.8 kip, W: 1 kip, sigma_allow: 12 ksi}
    expect: {R_A: 0.861538 kip, M_max: 1292.31 lb*ft, d: 2.36114 in}
