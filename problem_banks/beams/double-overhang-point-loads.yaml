id: beams.double-overhang-point-loads
title: Beam with two loaded overhangs and point loads between the supports
level: 3
minutes: 25
us_edition: true
draw:
  L: {range: [4, 8], step: 0.5, unit: m}
  c1: {range: [0.22 * L, 0.4 * L], step: 0.25, unit: m}
  c2: {range: [0.22 * L, 0.4 * L], step: 0.25, unit: m}
  w1: {range: [4, 20], step: 2, unit: kN/m}
  w2: {range: [4, 20], step: 2, unit: kN/m}
  P1: {range: [10, 50], step: 5, unit: kN}
  a1: {range: [0.2 * L, 0.45 * L], step: 0.25, unit: m}
  P2: {range: [10, 50], step: 5, unit: kN}
  a2: {range: [a1 + 0.25 * L, 0.8 * L], step: 0.25, unit: m}
valid: [c1 >= 0 and c2 >= 0, 0 <= a1 <= L, 0 <= a2 <= L, M_max > 0]
require: ["M_max > -0.4 * min(M_A, M_B)", "min(abs(M_1), abs(M_2), abs(M_1 - M_2)) > 1 kN*m"]
statement: >
  A light beam CABD rests on simple supports at A and B, {L=} apart. It overhangs A by {c1=} on the left and B by {c2=}
  on the right. It carries {list}{if w1 != 0}a uniform load of {w1=} over CA{end}{and} {if w2 != 0}a uniform load of
  {w2=} over BD{end}{and} {if P1 != 0}a point load of {P1=} at {a1=} to the right of A{end}{and} {if P2 != 0}a point
  load of {P2=} at {a2=} to the right of A{end}{end}. All the loads act downward.
figure:
  beam: &beam
    length: c1 + L + c2
    supports: {pin: c1, roller: c1 + L}
    points:
      - {name: A, at: c1}
      - {name: B, at: c1 + L}
      - {name: C, at: 0}
      - {name: D, at: c1 + L + c2}
      - {name: E, at: c1 + a1, when: P1 != 0 and 0 < a1 < L}
      - {name: F, at: c1 + a2, when: P2 != 0 and a1 < a2 < L}
    loads: [{udl: w1, to: c1}, {udl: w2, from: c1 + L}, {point: P1, at: c1 + a1}, {point: P2, at: c1 + a2}]
steps:
  W_1: {when: w1 != 0, say: The resultant of the load on CA acts at the middle of that overhang, is: w1 * c1, unit: kN}
  W_2: {when: w2 != 0, say: The resultant of the load on BD acts at the middle of that overhang, is: w2 * c2, unit: kN}
  x_W: {when: w2 != 0, say: The distance from A to the resultant on BD, is: L + c2 / 2, unit: m}
  R_B:
    say: >
      Draw the beam as a free body. Take moments about A. The load on CA lies on the other side of A, so it turns the
      beam the same way as the reaction at B
    figure: {beam: {<<: *beam, reactions: names}}
    from: R_B * L + W_1 * (c1 / 2) = P1 * a1 + P2 * a2 + W_2 * x_W
    is: (P1 * a1 + P2 * a2 + W_2 * x_W - W_1 * (c1 / 2)) / L
    unit: kN
  R_A:
    say: The upward and downward forces on the beam balance
    is: W_1 + P1 + P2 + W_2 - R_B
    unit: kN
  M_A:
    say: The left overhang is a cantilever whose load makes the beam hog over A
    figure: {beam: {<<: *beam, reactions: names, cut: {at: c1, moment: $M_A$}}}
    is: -W_1 * (c1 / 2)
    unit: kN*m
  M_B: {say: The right overhang is a cantilever whose load makes the beam hog over B, is: -W_2 * (c2 / 2), unit: kN*m}
  V_A: {say: The shear force just right of A is the sum of the forces to the left, is: R_A - W_1, unit: kN}
  M:
    of: {s: m}
    is: M_A + V_A * s - P1 * mac(s - a1) - P2 * mac(s - a2)
    unit: kN*m
    quiet: true
  M_1:
    say: From A onward the moment changes by the area of the shear force diagram. Under $P_1$ it is
    figure: {beam: {<<: *beam, reactions: names, cut: {at: c1 + a1, moment: $M_1$}}}
    is: M(a1)
    unit: kN*m
  M_2: {say: The bending moment under $P_2$ follows in the same way, is: M(a2), unit: kN*m}
  M_max:
    say: Between the supports the moment diagram is straight from load to load, so it peaks under one of the loads
    is: M_1 if M_1 >= M_2 else M_2
    also: [M_B + (R_B - W_2) * (L - a2)]
    unit: kN*m
  s_1:
    say: The moment passes through zero between A and the peak, at a distance $s_1$ from A
    solve: M(s_1) = 0
    between: [a1 if M_1 >= M_2 else a2, 0]
    unit: m
  x_c1: {say: Add the left overhang to measure the first point from C, symbol: x_1, is: c1 + s_1, unit: m}
  s_2:
    say: The moment passes through zero again between the peak and B, at a distance $s_2$ from A
    solve: M(s_2) = 0
    between: [a1 if M_1 >= M_2 else a2, 2 * L]
    unit: m
  x_c2:
    say: Add the left overhang to measure the second point from C
    symbol: x_2
    is: c1 + s_2
    also: [c1 + L + M_B / (R_B - W_2)]
    unit: m
solution_figures:
  beam: {<<: *beam, diagrams: [shear, moment]}
ask:
  R_A: {prompt: the reaction at A, marks: 1.5, positive: up}
  R_B: {prompt: the reaction at B, marks: 1.5, positive: up}
  M_A: {prompt: the bending moment at A, marks: 1, positive: sagging}
  M_B: {prompt: the bending moment at B, marks: 1, positive: sagging}
  M_max: {prompt: the greatest sagging moment, marks: 3, positive: sagging}
  x_c1: {prompt: the distance from the left tip C to the point of contraflexure nearer A, marks: 2}
  x_c2: {prompt: the distance from the left tip C to the point of contraflexure nearer B, marks: 2}
slips:
  left-load-same-sense:
    instead: {R_B: R_B + W_1 * c1 / L, s_1: right.s_1, s_2: right.s_2}
    hint: The load on CA is to the left of A, so its moment about A opposes the moments of the other loads.
  half-left-out:
    instead: {M_A: -W_1 * c1, M_B: -W_2 * c2, s_1: right.s_1, s_2: right.s_2}
    hint: The resultant of the load on an overhang acts at its middle, so its lever arm is half the overhang.
  measured-from-support:
    instead: {x_c1: s_1, x_c2: s_2}
    hint: The distances are wanted from the left tip C. Add the overhang to a distance measured from A.
examples:
  - given: {c1: 1.5 m, L: 3.7 m, c2: 1.5 m, w1: 4 kN/m, w2: 2 kN/m, P1: 3 kN, a1: 1 m, P2: 7 kN, a2: 2.2 m}
    expect: {R_A: 11.635 kN, R_B: 7.3649 kN, M_A: -4.5 kN*m, M_B: -2.25 kN*m, M_max: 4.2973 kN*m, x_c1: 2.2986 m,
             x_c2: 4.6845 m}
