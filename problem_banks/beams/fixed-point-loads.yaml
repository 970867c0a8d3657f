id: beams.fixed-point-loads
title: Fixed beam with point loads
level: 3
minutes: 25
draw:
  L: {range: [5, 10], step: 0.5, unit: m}
  P1: {range: [30, 160], step: 10, unit: kN}
  a1: {range: [0.2 * L, 0.45 * L], step: 0.5, unit: m}
  P2: {range: [30, 160], step: 10, unit: kN}
  a2: {range: [a1 + 0.2 * L, 0.8 * L], step: 0.5, unit: m}
valid: [0 <= a1 <= L, 0 <= a2 <= L]
require: min(abs(M_C), abs(M_D)) > 3 kN*m
statement: >
  A light uniform beam AB of span {L=} is built in at both ends, which are at the same level. The points C and D are
  {a1=} and {a2=} from A. The beam carries {list}{if P1 != 0}a downward load of {P1=} at C{end}{and}{if P2 != 0}a
  downward load of {P2=} at D{end}{end}.
figure:
  beam: &beam
    length: L
    supports: [{fixed: 0}, {fixed: L}]
    points: {A: 0, B: L, C: a1, D: a2}
    loads: [{point: P1, at: a1}, {point: P2, at: a2}]
steps:
  A_1:
    when: P1 != 0
    say: >
      The bending moment is the free moment, as on simple supports, plus a fixing moment that runs straight from $M_A$
      to $M_B$. The free moment diagram of the load at C is a triangle of height $P_1 a_1 (L - a_1)/L$, whose area is
    is: P1 * a1 * (L - a1) / 2
    unit: kN*m^2
  A_2:
    when: P2 != 0
    say: The free moment diagram of the load at D is a triangle whose area is
    is: P2 * a2 * (L - a2) / 2
    unit: kN*m^2
  S:
    say: >
      A triangle on the span with its apex $a$ from A has its centroid $(L + a)/3$ from A. The first moment of the
      free diagram about A is therefore
    is: A_1 * ((L + a1) / 3) + A_2 * ((L + a2) / 3)
    unit: kN*m^3
  M_A:
    say: >
      The ends neither turn nor move, so by the moment-area theorems the whole moment diagram has no net area and no
      first moment about A. Eliminate $M_B$ between these two conditions
    from: [(M_A + M_B) * L / 2 = -(A_1 + A_2), (M_A + 2 * M_B) * L**2 / 6 = -S]
    is: 6 * S / L**2 - 4 * (A_1 + A_2) / L
    unit: kN*m
  M_B:
    say: The condition of no net area gives the other fixing moment
    is: -2 * (A_1 + A_2) / L - M_A
    unit: kN*m
  M_loads: {say: Add up the moments of the loads about B, is: P1 * (L - a1) + P2 * (L - a2), unit: kN*m}
  R_A:
    say: The moments about B of everything to its left add up to the bending moment at B
    from: M_B = M_A + R_A * L - M_loads
    is: (M_loads + M_B - M_A) / L
    unit: kN
  R_B:
    say: The upward and downward forces on the beam balance
    is: P1 + P2 - R_A
    also: [(P1 * a1 + P2 * a2 + M_A - M_B) / L]
    unit: kN
  M_C:
    say: For the moment at C, work from the left and start with the fixing moment at A
    figure: {beam: {<<: *beam, reactions: values, cut: {at: a1, moment: $M_C$}}}
    is: M_A + R_A * a1 - P2 * mac(a1 - a2)
    also: [M_A + (M_B - M_A + P1 * (L - a1) + P2 * (L - a2)) * a1 / L]
    unit: kN*m
  M_D:
    say: For the moment at D, work from the right and start with the fixing moment at B
    is: M_B + R_B * (L - a2) - P1 * mac(a1 - a2)
    also: [M_A + R_A * a2 - P1 * (a2 - a1), M_B + (M_A - M_B + P1 * a1 + P2 * a2) * (L - a2) / L]
    unit: kN*m
solution_figures:
  beam: {<<: *beam, diagrams: [free, shear, moment]}
ask:
  M_A: {prompt: the bending moment at A, marks: 3, positive: sagging}
  M_B: {prompt: the bending moment at B, marks: 2, positive: sagging}
  R_A: {prompt: the vertical reaction at A, marks: 2, positive: up}
  R_B: {prompt: the vertical reaction at B, marks: 1, positive: up}
  M_C: {prompt: the bending moment at C, marks: 1.5, positive: sagging}
  M_D: {prompt: the bending moment at D, marks: 1.5, positive: sagging}
slips:
  fixing-moments-exchanged:
    instead: {M_A: right.M_B, M_B: right.M_A}
    hint: >
      A load $a$ from A and $b$ from B gives fixing moments of $Pab^2/L^2$ at A and $Pa^2b/L^2$ at B. The nearer wall
      takes the greater.
  simple-support-reactions:
    instead: {R_A: (P1 * (L - a1) + P2 * (L - a2)) / L}
    hint: Unequal fixing moments change the reactions. Include both of them when you take moments about an end.
  free-moments:
    instead: {M_C: M_C - M_A - (M_B - M_A) * a1 / L, M_D: M_D - M_A - (M_B - M_A) * a2 / L}
    hint: That is the moment in a simply supported beam. The hogging fixing moment at the section must be taken off it.
examples:
  - given: {L: 6 m, P1: 160 kN, a1: 2 m, P2: 120 kN, a2: 4 m}
    expect: {R_A: 149.63 kN, R_B: 130.37 kN, M_A: -195.56 kN*m, M_B: -177.78 kN*m, M_C: 103.7 kN*m, M_D: 82.963 kN*m}
