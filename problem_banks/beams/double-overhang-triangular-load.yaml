id: beams.double-overhang-triangular-load
title: Beam with two overhangs, tip loads and a triangular load
level: 3
minutes: 28
us_edition: true
draw:
  L: {range: [5, 9], step: 0.5, unit: m}
  c1: {range: [0.17 * L, 0.34 * L], step: 0.5, unit: m}
  c2: {range: [0.17 * L, 0.34 * L], step: 0.5, unit: m}
  w: {range: [30, 90], step: 5, unit: kN/m}
  P1: {range: [0.012 * w * L**2 / c1, 0.04 * w * L**2 / c1], step: 5, unit: kN}
  P2: {range: [0.012 * w * L**2 / c2, 0.04 * w * L**2 / c2], step: 5, unit: kN}
valid: [c1 >= 0 and c2 >= 0, 0 < s_max < L, M_max > 0]
statement: >
  A light beam CABD rests on simple supports at A and B, {L=} apart. It overhangs A by {c1=} on the left and B by {c2=}
  on the right. It carries {list}{if P1 != 0}a point load of {P1=} at the left tip C{end}{and} {if P2 != 0}a point load
  of {P2=} at the right tip D{end}{and}a load between the supports that rises linearly from zero at A to {w=} at
  B{end}. All the loads act downward.
figure:
  beam: &beam
    length: c1 + L + c2
    supports: {pin: c1, roller: c1 + L}
    points: {A: c1, B: c1 + L, C: 0, D: c1 + L + c2}
    loads: [{varying: [0, w], from: c1, to: c1 + L}, {point: P1, at: 0}, {point: P2, at: c1 + L + c2}]
steps:
  W: {say: The resultant of the distributed load is the area of its triangle, is: w * L / 2, unit: kN}
  x_W: {say: The resultant acts two thirds of the way from A to B, is: 2 * L / 3, unit: m}
  R_B:
    say: >
      Draw the beam as a free body. Take moments about A. The load at C lies on the other side of A, so it turns the
      beam the same way as the reaction at B
    figure: {beam: {<<: *beam, reactions: names}}
    from: R_B * L + P1 * c1 = W * x_W + P2 * (L + c2)
    is: (W * x_W + P2 * (L + c2) - P1 * c1) / L
    unit: kN
  R_A:
    say: The upward and downward forces on the beam balance
    is: P1 + W + P2 - R_B
    unit: kN
  M_A: {say: The left overhang is a cantilever whose load makes the beam hog over A, is: -P1 * c1, unit: kN*m}
  M_B: {say: The right overhang is a cantilever whose load makes the beam hog over B, is: -P2 * c2, unit: kN*m}
  V_A: {say: The shear force just right of A is the sum of the forces to the left, is: R_A - P1, unit: kN}
  M:
    say: >
      Between A and a section at a distance $s$ from it lies a triangle of load of area $ws^2/(2L)$, which acts $s/3$
      from the section. The bending moment in the span is therefore
    figure: {beam: {<<: *beam, reactions: names, cut: {at: [c1 + 0.6 * L, $c_1 + s$], intensity: $ws/L$}}}
    of: {s: m}
    is: M_A + V_A * s - w * s**3 / (6 * L)
    unit: kN*m
  s_max:
    say: The sagging moment is greatest where the shear force is zero
    from: V_A - w * s_max**2 / (2 * L) = 0
    is: sqrt(2 * V_A * L / w)
    unit: m
  M_max:
    say: The bending moment at the section of zero shear
    is: M(s_max)
    also: [R_A * s_max - P1 * (c1 + s_max) - w * s_max**3 / (6 * L)]
    unit: kN*m
  s_c1:
    say: >
      The points of contraflexure are the roots of the cubic $M(s) = 0$ that lie in the span. Find the one between A
      and the peak by trial, or with a calculator's solver
    symbol: s_1
    solve: M(s_c1) = 0
    between: [s_max, 0]
    unit: m
  s_c2:
    say: The second point of contraflexure is the root of $M(s) = 0$ beyond the peak, towards B
    symbol: s_2
    solve: M(s_c2) = 0
    between: [s_max, 2 * L]
    unit: m
solution_figures:
  beam: {<<: *beam, diagrams: [shear, moment], origin: A}
ask:
  R_A: {prompt: the reaction at A, marks: 1.5, positive: up}
  R_B: {prompt: the reaction at B, marks: 1.5, positive: up}
  M_A: {prompt: the bending moment at A, marks: 1, positive: sagging}
  M_B: {prompt: the bending moment at B, marks: 1, positive: sagging}
  s_max: {prompt: the distance from A to the section of greatest sagging moment, marks: 2}
  M_max: {prompt: the greatest sagging moment, marks: 2, positive: sagging}
  s_c1: {prompt: the distance from A to the point of contraflexure nearer A, marks: 2}
  s_c2: {prompt: the distance from A to the point of contraflexure nearer B, marks: 2}
slips:
  centroid-from-wrong-end:
    instead: {x_W: L / 3}
    hint: A triangle's centroid lies nearer its tall end, two thirds of the way from the end where the load is zero.
  left-load-same-sense:
    instead: {R_B: (W * x_W + P2 * (L + c2) + P1 * c1) / L, s_c1: right.s_c1, s_c2: right.s_c2}
    hint: The load at C is to the left of A, so its moment about A opposes the moments of the other loads.
  simple-span-peak:
    when: abs(s_max * sqrt(3) / L - 1) > 0.025
    instead: {s_max: L / sqrt(3)}
    hint: >
      The peak is at $L/\sqrt{3}$ only if the moments over the supports are equal. Find where the shear force is zero.
examples:
  - given: {c1: 2 m, L: 6 m, c2: 2 m, P1: 20 kN, P2: 20 kN, w: 100 kN/m}
    expect: {R_A: 120 kN, R_B: 220 kN, M_A: -40 kN*m, M_B: -40 kN*m, s_max: 3.4641 m, M_max: 190.94 kN*m,
             s_c1: 0.4018 m, s_c2: 5.789 m}
