id: beams.cantilever-udl-and-point-load
title: Cantilever with a uniform load and a point load
level: 1
minutes: 10
draw:
  L: {range: [2, 5], step: 0.25, unit: m}
  w: {range: [2, 16], step: 1, unit: kN/m}
  x1: {range: [0.5 m, L / 2], step: 0.25, unit: m, absent: 0.4}
  x2: {range: [x1 + 1 m, L], step: 0.25, unit: m}
  P: {range: [3, 25], step: 1, unit: kN}
  a: {choose: [L], unit: m}
  x: {range: [0.5 m, x2 - 0.5 m], step: 0.25, unit: m}
valid: [w == 0 or 0 <= x1 <= x2 <= L, P == 0 or 0 <= a <= L, 0 <= x <= L]
require: [x == x1 or abs(x - x1) > 0.1 * L, x2 == L or L - x2 > 0.1 * L]
statement: >
  A light cantilever AB, {L=} long, is built in at its left end A. It carries {list}{if w != 0}a uniform load of {w=}
  {if x2 - x1 == L}over its whole length{elif x1 == 0}from {x1=} to {x2=}, measured from A{else}between {x1=} and {x2=}
  from A{end}{end}{and} {if P != 0}a point load of {P=} at {if a == L}the free end{else}{a=} from A{end}{end}{end}. All
  loading is downward. {if asked.V_x or asked.M_x}The section X is {x=} from A.{end}
  {if asked.V_A or asked.V_x}Shear force is positive when the net force to the left of the section is upward.{end}
figure:
  beam: &beam
    length: L
    supports: {fixed: 0}
    points:
      - {name: A, at: 0}
      - {name: B, at: L}
      - {name: C, at: x1, when: w != 0 and 0 < x1 < x2}
      - {name: "{if x1 > 0}D{else}C{end}", at: x2, when: w != 0 and x1 < x2 < L}
    loads: [{udl: w, from: x1, to: x2}, {point: P, at: a}]
    sections: [{name: X, at: x, when: asked.V_x or asked.M_x}]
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
  R_A:
    say: The wall holds up the whole load
    figure: {beam: {<<: *beam, reactions: values}}
    is: W + P
    unit: kN
  V_A: {say: Just right of A the only force to the left is the upward reaction, is: R_A, unit: kN}
  M_A:
    say: Take moments of the loads about A. They make the beam hog, so the bending moment is negative
    is: -W * x_W - P * a
    unit: kN*m
  W_X:
    when: w != 0 and x < x2
    say: At X, work from the free end, so that no reaction is needed. The uniform load that lies to the right of X is
    is: w * (x2 - x) if x > x1 else W
    unit: kN
  d:
    when: w != 0 and x < x2
    say: The uniform load to the right of X acts at its own middle. Its lever arm about X is
    is: (x2 - x) / 2 if x > x1 else x_W - x
    unit: m
  V_x:
    say: The forces to the left of X hold up the load to its right, so the shear force equals that load
    figure: {beam: {<<: *beam, reactions: names, cut: {at: x, keep: right, shear: $V_X$, moment: $M_X$}}}
    symbol: V_X
    is: W_X + (P if a > x else 0)
    also: [V_A - (W - W_X)]
    unit: kN
  M_x:
    say: The bending moment at X is the hogging moment of the load to its right
    symbol: M_X
    is: -W_X * d - P * mac(a - x)
    also: [M_A + V_A * x - w * mac(x - x1)**2 / 2]
    unit: kN*m
solution_figures:
  beam: {<<: *beam, diagrams: [shear, moment]}
ask:
  V_A:
    prompt: the shear force just right of A
    marks: 1
    convention: ''
  M_A: {prompt: the bending moment at A, marks: 2, positive: sagging}
  V_x:
    prompt: the shear force at X
    marks: 1
    convention: ''
  M_x: {prompt: the bending moment at X, marks: 2, positive: sagging}
slips:
  resultant-at-far-end:
    instead: {x_W: x2, d: x2 - x}
    hint: The resultant of a uniform load acts at the middle of the loaded length, not at its far end.
  lever-arm-from-start-of-load:
    when: x1 > 0
    instead: {M_A: -W * (x2 - x1) / 2 - P * a}
    hint: >
      The lever arm of the uniform load runs from the wall to the middle of the load, not from where the load starts.
  hogging-as-positive:
    instead: {M_A: -M_A, M_x: -M_x}
    hint: Downward loads bend a cantilever so that its top is in tension. That is hogging, which is negative.
examples:
  - given: {L: 2 m, w: 2 kN/m, x1: 0 m, x2: 2 m, P: 3 kN, a: 2 m, x: 1 m}
    expect: {V_A: 7 kN, M_A: -10 kN*m, V_x: 5 kN, M_x: -4 kN*m}
  - given: {L: 2 m, w: 1 kN/m, x1: 0.5 m, x2: 2 m, P: 0 kN, a: 2 m, x: 0.5 m}
    expect: {V_A: 1.5 kN, M_A: -1.875 kN*m, V_x: 1.5 kN, M_x: -1.125 kN*m}
