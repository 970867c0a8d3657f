id: beams.double-overhang-udl
title: Beam with two overhangs, tip loads and a uniform load between the supports
level: 2
minutes: 18
draw:
  L: {range: [4, 9], step: 0.5, unit: m}
  c1: {range: [0.15 * L, 0.36 * L], step: 0.5, unit: m}
  c2: {range: [0.15 * L, 0.36 * L], step: 0.5, unit: m}
  P1: {range: [6, 40], step: 2, unit: kN}
  P2: {range: [6, 40], step: 2, unit: kN}
  w: {range: [6, 24], step: 2, unit: kN/m}
valid: [c1 >= 0 and c2 >= 0, abs(P1 * c1 - P2 * c2) <= w * L**2 / 2]
require: [P1 * c1 != P2 * c2, 0.2 * L < s_peak < 0.8 * L, abs(M_peak) > 0.015 * w * L**2]
statement: >
  A light beam CABD rests on simple supports at A and B, {L=} apart. It overhangs A by {c1=} on the left and B by {c2=}
  on the right. It carries {list}{if P1 != 0}a point load of {P1=} at the left tip C{end}{and} {if P2 != 0}a point load
  of {P2=} at the right tip D{end}{and}a uniform load of {w=} between the supports only{end}. All the loads act
  downward.
figure:
  beam: &beam
    length: c1 + L + c2
    supports: {pin: c1, roller: c1 + L}
    points: {A: c1, B: c1 + L, C: 0, D: c1 + L + c2}
    loads: [{udl: w, from: c1, to: c1 + L}, {point: P1, at: 0}, {point: P2, at: c1 + L + c2}]
steps:
  W: {say: The resultant of the uniform load acts midway between the supports, is: w * L, unit: kN}
  R_B:
    say: >
      Draw the beam as a free body. Take moments about A. The load at C lies on the other side of A, so it turns the
      beam the same way as the reaction at B
    figure: {beam: {<<: *beam, reactions: names}}
    from: R_B * L + P1 * c1 = W * (L / 2) + P2 * (L + c2)
    is: (W * (L / 2) + P2 * (L + c2) - P1 * c1) / L
    unit: kN
  R_A:
    say: The upward and downward forces on the beam balance
    is: P1 + W + P2 - R_B
    unit: kN
  M_A: {say: The left overhang is a cantilever whose load makes the beam hog over A, is: -P1 * c1, unit: kN*m}
  M_B: {say: The right overhang is a cantilever whose load makes the beam hog over B, is: -P2 * c2, unit: kN*m}
  V_A: {say: The shear force just right of A is the sum of the forces to the left, is: R_A - P1, unit: kN}
  s_peak:
    say: From A onward the shear force falls at the rate $w$, until it is zero
    from: V_A - w * s_peak = 0
    is: V_A / w
    also: [L / 2 + (M_B - M_A) / (w * L)]
    unit: m
  M_peak:
    say: >
      Take moments, about the section of zero shear, of the forces to its left{if M_peak < 0}. The result is negative,
      so the beam hogs all the way between the supports{end}
    figure: {beam: {<<: *beam, reactions: names, cut: {at: c1 + s_peak}}}
    is: R_A * s_peak - P1 * (c1 + s_peak) - w * s_peak**2 / 2
    also: [M_A + V_A * s_peak / 2]
    unit: kN*m
solution_figures:
  beam: {<<: *beam, diagrams: [shear, moment], origin: A}
ask:
  R_A: {prompt: the reaction at A, marks: 1.5, positive: up}
  R_B: {prompt: the reaction at B, marks: 1.5, positive: up}
  M_A: {prompt: the bending moment at A, marks: 1, positive: sagging}
  M_B: {prompt: the bending moment at B, marks: 1, positive: sagging}
  s_peak: {prompt: the distance from A to the section between the supports where the shear force is zero, marks: 2}
  M_peak: {prompt: the bending moment where the shear force is zero between the supports, marks: 2, positive: sagging}
slips:
  left-load-same-sense:
    instead: {R_B: (W * L / 2 + P2 * (L + c2) + P1 * c1) / L}
    hint: The load at C is to the left of A, so its moment about A opposes the moments of the other loads.
  tip-load-left-out-of-shear:
    instead: {V_A: R_A}
    hint: The forces to the left of a section in the span include the load at C as well as the reaction at A.
  overhangs-ignored:
    instead: {M_peak: w * L**2 / 8}
    hint: >
      $wL^2/8$ holds for a span with no moment at its ends. The hogging moments over the supports lower the whole
      diagram.
examples:
  - given: {c1: 1 m, L: 2 m, c2: 1 m, P1: 4 kN, P2: 2 kN, w: 4 kN/m}
    expect: {R_A: 9 kN, R_B: 5 kN, M_A: -4 kN*m, M_B: -2 kN*m, s_peak: 1.25 m, M_peak: -0.875 kN*m}
