id: beams.cantilever-point-loads
title: Cantilever with three point loads
level: 1
minutes: 10
draw:
  L: {range: [2, 5], step: 0.25, unit: m}
  P1: {range: [2, 20], step: 1, unit: kN}
  a1: {range: [0.5 m, L / 2], step: 0.25, unit: m}
  P2: {range: [2, 20], step: 1, unit: kN}
  a2: {range: [a1 + 0.5 m, L - 0.5 m], step: 0.25, unit: m}
  P3: {range: [2, 15], step: 1, unit: kN}
valid: [0 <= a1 <= L, 0 <= a2 <= L, P2 == 0 or a1 <= a2]
statement: >
  A light cantilever AD, {L=} long, is built in at its left end A. The points B and C are {a1=} and {a2=} from A. It
  carries {list}{if P1 != 0}{P1=} at B{end}{and}{if P2 != 0}{P2=} at C{end}{and} {if P3 != 0}{P3=} at the free end
  D{end}{end}. All the loads act downward.
  {if asked.V_A or asked.V_BC}Shear force is positive when the net force to the left of the section is upward.{end}
figure:
  beam: &beam
    length: L
    supports: {fixed: 0}
    points: {A: 0, B: a1, C: a2, D: L}
    loads: [{point: P1, at: a1}, {point: P2, at: a2}, {point: P3, at: L}]
steps:
  V_BC:
    say: >
      Work from the free end, so that no reaction is needed. The forces to the left of a section must hold up the
      loads to its right, so between B and C the shear force is
    figure: {beam: {<<: *beam, dimensions: none, cut: {at: (a1 + a2) / 2, keep: right}}}
    is: P2 + P3
    unit: kN
  V_A: {say: Between the wall and B the load at B lies to the right of the section as well, is: V_BC + P1, unit: kN}
  R_A: {say: The shear force beside the wall is the upward reaction there, is: V_A, unit: kN}
  M_C:
    say: >
      The bending moment at C is the moment about C of the loads to its right. They make the beam hog, so it is
      negative
    is: -P3 * (L - a2) - P1 * mac(a1 - a2)
    unit: kN*m
  M_B:
    say: For the moment at B, measure the lever arm of each load to its right from B
    figure: {beam: {<<: *beam, reactions: names, cut: {at: a1, keep: right, moment: $M_B$}}}
    is: -P3 * (L - a1) - P2 * mac(a2 - a1)
    also: [M_C - V_BC * (a2 - a1)]
    unit: kN*m
  M_A:
    say: Every load has a hogging moment about the wall
    is: -(P1 * a1 + P2 * a2 + P3 * L)
    also: [M_B - V_A * a1]
    unit: kN*m
solution_figures:
  beam: {<<: *beam, diagrams: [shear, moment]}
ask:
  V_A:
    prompt: the shear force just right of A
    marks: 1
    convention: ''
  V_BC:
    prompt: the shear force between B and C
    marks: 1
    convention: ''
  M_A: {prompt: the bending moment at A, marks: 1.5, positive: sagging}
  M_B: {prompt: the bending moment at B, marks: 1.5, positive: sagging}
  M_C: {prompt: the bending moment at C, marks: 1, positive: sagging}
slips:
  hogging-as-positive:
    instead: {M_A: -M_A, M_B: -M_B, M_C: -M_C}
    hint: Downward loads bend a cantilever so that its top is in tension. That is hogging, which is negative.
  lever-arms-from-wall:
    instead: {M_B: -P3 * L - P2 * a2, M_C: -P3 * L}
    hint: >
      A bending moment is taken about the section itself. Measure each lever arm from the section, not from the wall.
  all-loads-at-tip:
    instead: {M_A: -(P1 + P2 + P3) * L}
    hint: Each load has its own lever arm about the wall. Only the load at D acts at the full length.
examples:
  - given: {L: 2 m, P1: 300 N, a1: 0.5 m, P2: 500 N, a2: 1.2 m, P3: 800 N}
    expect: {V_A: 1.6 kN, V_BC: 1.3 kN, M_A: -2.35 kN*m, M_B: -1.55 kN*m, M_C: -0.64 kN*m}
  - given: {L: 20 m, P1: 3 kN, a1: 5 m, P2: 5 kN, a2: 12 m, P3: 8 kN}
    expect: {V_A: 16 kN, V_BC: 13 kN, M_A: -235 kN*m, M_B: -155 kN*m, M_C: -64 kN*m}
