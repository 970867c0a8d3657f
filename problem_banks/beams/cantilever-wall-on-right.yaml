id: beams.cantilever-wall-on-right
title: Cantilever built in on the right, with point loads and a uniform load
level: 2
minutes: 14
draw:
  L: {range: [4, 6], step: 0.25, unit: m}
  P0: {range: [2, 10], step: 1, unit: kN}
  P1: {range: [2, 12], step: 1, unit: kN, absent: 0.2}
  a1: {range: [0.16 * L, 0.3 * L], step: 0.25, unit: m}
  P2: {range: [2, 12], step: 1, unit: kN}
  a2: {range: [0.44 * L, 0.56 * L], step: 0.25, unit: m}
  P3: {range: [2, 12], step: 1, unit: kN}
  a3: {range: [0.7 * L, 0.85 * L], step: 0.25, unit: m}
  w: {range: [2, 8], step: 1, unit: kN/m}
  x1: {choose: [0, a1, a1, a2], unit: m}
  x2: {choose: [a2, a3, L], unit: m}
valid: [0 <= a1 <= L, 0 <= a2 <= L, 0 <= a3 <= L, w == 0 or 0 <= x1 <= x2 <= L]
require: x1 < x2
statement: >
  A light cantilever AB, {L=} long, is free at its left end A and built in at its right end B. The points
  {if P1 != 0 or x1 == a1}C, D and E are {a1=},{else}D and E are{end} {a2=} and {a3=} from A. It carries
  {list}{if P0 != 0}{P0=} at A{end}{and}{if P1 != 0}{P1=} at C{end}{and} {if P2 != 0}{P2=} at
  D{end}{and}{if P3 != 0}{P3=} at E{end}{and} {if w != 0}a uniform load of {w=} {if x2 - x1 == L}over its whole
  length{elif x1 == 0}from {x1=} to {x2=}, measured from A{else}between {x1=} and {x2=} from A{end}{end}{end}. All the
  loads act downward. {if asked.V_2 or asked.V_B}Shear force is positive when the net force to the left of the section
  is upward.{end}
figure:
  beam: &beam
    length: L
    supports: {fixed: L}
    points:
      - {name: A, at: 0}
      - {name: B, at: L}
      - {name: C, at: a1, when: P1 != 0 or x1 == a1}
      - {name: D, at: a2}
      - {name: E, at: a3}
    loads:
      - {udl: w, from: x1, to: x2}
      - {point: P0, at: 0}
      - {point: P1, at: a1}
      - {point: P2, at: a2}
      - {point: P3, at: a3}
steps:
  W:
    when: w != 0
    say: >
      The uniform load runs from $x_1$ to $x_2$, measured from A. The resultant of the uniform load is its intensity
      times its length
    is: w * (x2 - x1)
    unit: kN
  x_W:
    when: w != 0
    say: The uniform load's resultant acts at its middle. Its distance from A is
    is: (x1 + x2) / 2
    unit: m
  M:
    of: {x: m}
    is: >
      -P0 * x - P1 * mac(x - a1) - P2 * mac(x - a2) - P3 * mac(x - a3)
      - (w * mac(x - x1)**2 / 2 if x < x2 else W * (x - x_W))
    unit: kN*m
    quiet: true
  V_2:
    say: >
      Work from the free end. Just right of D, every force to the left acts downward, so the shear force is negative.
      Count the load at D, and only so much of the uniform load as lies to the left
    symbol: V_D
    is: -(P0 + P1 * step(a2 - a1) + P2 + P3 * step(a2 - a3) + (w * mac(a2 - x1) if a2 < x2 else W))
    unit: kN
  V_B: {say: Just left of the wall all the loads lie to the left of the section, is: -(P0 + P1 + P2 + P3 + W), unit: kN}
  R_B: {say: The upward reaction of the wall brings the shear force back to zero, is: -V_B, unit: kN}
  M_2:
    say: >
      The bending moment at D is the moment about D of the loads to its left. They make the beam hog, so it is
      negative
    figure: {beam: {<<: *beam, reactions: names, cut: {at: a2, moment: $M_D$}}}
    symbol: M_D
    is: M(a2)
    unit: kN*m
  M_3:
    say: For the moment at E measure each lever arm from E
    symbol: M_E
    is: M(a3)
    also: [M_2 + V_2 * (a3 - a2) - (w * (a3 - a2)**2 / 2 if x2 > a2 else 0)]
    unit: kN*m
  M_B:
    say: Every load has a hogging moment about the wall
    is: M(L)
    also: [M_3 + V_B * (L - a3) + (w * (L - a3)**2 / 2 if x2 > a3 else 0)]
    unit: kN*m
solution_figures:
  beam: {<<: *beam, diagrams: [shear, moment]}
ask:
  V_2:
    prompt: the shear force just right of D
    marks: 1.5
    convention: ''
  V_B:
    prompt: the shear force just left of B
    marks: 1
    convention: ''
  M_2: {prompt: the bending moment at D, marks: 1.5, positive: sagging}
  M_3: {prompt: the bending moment at E, marks: 2, positive: sagging}
  M_B: {prompt: the bending moment at B, marks: 2, positive: sagging}
slips:
  shear-as-positive:
    instead: {V_2: -V_2, V_B: -V_B}
    hint: >
      With the wall on the right, the forces to the left of any section are the downward loads, so the shear force is
      negative.
  load-at-section-left-out:
    when: P2 != 0
    instead: {V_2: V_2 + P2}
    hint: For a section just right of D, the load at D is one of the forces to the left.
  lever-arms-from-free-end:
    instead: {M_B: -(P1 * a1 + P2 * a2 + P3 * a3 + W * x_W)}
    hint: The distances are given from A, but a lever arm about the wall is measured from B.
examples:
  - given: {L: 5 m, P0: 2 kN, P1: 2 kN, a1: 1 m, P2: 3 kN, a2: 2 m, P3: 1 kN, a3: 4 m, w: 2 kN/m, x1: 1 m, x2: 3 m}
    expect: {V_2: -9 kN, V_B: -12 kN, M_2: -7 kN*m, M_3: -28 kN*m, M_B: -40 kN*m}
