id: beams.ss-point-loads
title: Simply supported beam with two point loads
level: 1
minutes: 10
draw:
  L: {range: [4, 10], step: 0.5, unit: m}
  P1: {range: [6, 60], step: 2, unit: kN}
  a1: {range: [1 m, L / 2], step: 0.5, unit: m}
  P2: {range: [6, 60], step: 2, unit: kN}
  a2: {range: [a1 + 1 m, L - 0.9 m], step: 0.5, unit: m}
valid: [0 <= a1 <= L, 0 <= a2 <= L, P2 == 0 or a1 <= a2]
require: abs(V_CD) > 1 kN
statement: >
  A light beam AB is simply supported at its ends over a span of {L=}. The points C and D are {a1=} and {a2=} from A.
  The beam carries {list}{if P1 != 0}a downward load of {P1=} at C{end}{and}{if P2 != 0}a downward load of {P2=} at
  D{end}{end}.
  {if asked.V_CD}Shear force is positive when the net force to the left of the section is upward.{end}
figure:
  beam: &beam
    length: L
    supports: {pin: 0, roller: L}
    points: {A: 0, B: L, C: a1, D: a2}
    loads: [{point: P1, at: a1}, {point: P2, at: a2}]
steps:
  R_B:
    say: Draw the beam as a free body. Take moments about A, so that the reaction there drops out
    figure: {beam: {<<: *beam, reactions: names}}
    from: R_B * L = P1 * a1 + P2 * a2
    is: (P1 * a1 + P2 * a2) / L
    unit: kN
  R_A:
    say: The upward and downward forces on the beam balance
    is: P1 + P2 - R_B
    unit: kN
  V_CD:
    say: >
      Cut the beam anywhere between C and D. The shear force is the sum of the forces to the left, upward positive,
      and stays constant from one load to the next
    figure: {beam: {<<: *beam, reactions: names, cut: {at: [(a1 + a2) / 2, $x$]}}}
    is: R_A - P1
    also: [P2 - R_B]
    unit: kN
  M_C:
    say: The bending moment at C is the moment about C of the forces to its left. An upward force makes the beam sag
    is: R_A * a1
    also: [R_B * (L - a1) - P2 * (a2 - a1)]
    unit: kN*m
  M_D:
    say: Either side of a section gives the same bending moment. At D the right-hand side is simpler
    is: R_B * (L - a2) - P1 * mac(a1 - a2)
    also: [R_A * a2 - P1 * (a2 - a1), M_C + V_CD * (a2 - a1)]
    unit: kN*m
solution_figures:
  beam: {<<: *beam, diagrams: [shear, moment]}
ask:
  R_A: {prompt: the reaction at A, marks: 1, positive: up}
  R_B: {prompt: the reaction at B, marks: 1, positive: up}
  V_CD:
    prompt: the shear force between C and D
    marks: 1
    convention: ''
  M_C: {prompt: the bending moment at C, marks: 1.5, positive: sagging}
  M_D: {prompt: the bending moment at D, marks: 1.5, positive: sagging}
slips:
  reactions-exchanged:
    instead: {R_A: right.R_B, R_B: right.R_A}
    hint: Moments about A give the reaction at B. As a check, the support nearer the bulk of the load carries more.
  first-load-left-out:
    instead: {M_D: R_A * a2}
    hint: Every force to the left of D has a moment about it, the load at C as well as the reaction.
  load-shared-equally:
    instead: {R_B: (P1 + P2) / 2}
    hint: The supports share the load equally only if it is symmetrical. Take moments about one of them.
examples:
  - given: {L: 6 m, P1: 3 kN, a1: 2 m, P2: 6 kN, a2: 4 m}
    expect: {R_A: 4 kN, R_B: 5 kN, V_CD: 1 kN, M_C: 8 kN*m, M_D: 10 kN*m}
