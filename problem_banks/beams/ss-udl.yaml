id: beams.ss-udl
title: Simply supported beam with a uniform load on part of the span
level: 1
minutes: 14
draw:
  L: {range: [5, 12], step: 0.5, unit: m}
  w: {range: [4, 30], step: 1, unit: kN/m}
  x1: {range: [1 m, L / 2], step: 0.5, unit: m}
  x2: {range: [x1 + 1.5 m, L - 0.9 m], step: 0.5, unit: m}
valid: 0 <= x1 < x2 <= L
require: x1 + x2 != L
statement: >
  A light beam AB is simply supported at its ends over a span of {L=}. It carries a downward uniform load of {w=}
  {if x2 - x1 == L}over the whole span{else}from {if x1 == 0}A, where {x1=},{else}C, {x1=} from A,{end} to
  {if x2 == L}B{else}D, {x2=} from A{end}{end}.
figure:
  beam: &beam
    length: L
    supports: {pin: 0, roller: L}
    points: [{name: A, at: 0}, {name: B, at: L}, {name: C, at: x1, when: x1 > 0}, {name: D, at: x2, when: x2 < L}]
    loads: {udl: w, from: x1, to: x2}
steps:
  W:
    say: >
      The uniform load runs from $x_1$ to $x_2$, measured from A. The resultant of the load is its intensity times the
      length that it covers
    is: w * (x2 - x1)
    unit: kN
  x_W: {say: The resultant acts at the middle of the loaded length. Its distance from A is, is: (x1 + x2) / 2, unit: m}
  R_B:
    say: Draw the beam as a free body. Take moments about A, so that the reaction there drops out
    figure: {beam: {<<: *beam, reactions: names}}
    from: R_B * L = W * x_W
    is: W * x_W / L
    unit: kN
  R_A:
    say: The upward and downward forces on the beam balance
    is: W - R_B
    unit: kN
  M_C:
    say: >
      {if x1 == 0}The load starts at A, and a simple support at the end of a beam carries no moment{else}The only
      force to the left of C is the reaction at A{end}
    is: R_A * x1
    unit: kN*m
  M_D:
    say: >
      {if x2 == L}The load ends at B, and a simple support at the end of a beam carries no moment{else}The only force
      to the right of D is the reaction at B{end}
    is: R_B * mac(L - x2)
    also: [R_A * x2 - W * (x2 - x_W)]
    unit: kN*m
  x_max:
    say: >
      The moment is greatest where the shear force is zero, which is where the load to the left has used up the
      reaction at A
    from: R_A - w * (x_max - x1) = 0
    is: x1 + R_A / w
    also: [x2 - R_B / w]
    unit: m
  M_max:
    say: >
      Take moments about the section of zero shear. The load to its left acts at half of its own length from the
      section
    figure: {beam: {<<: *beam, reactions: names, cut: {at: x_max}}}
    is: R_A * x_max - w * (x_max - x1)**2 / 2
    also: [M_C + R_A * (x_max - x1) / 2, R_B * (L - x_max) - w * (x2 - x_max)**2 / 2]
    unit: kN*m
solution_figures:
  beam: {<<: *beam, diagrams: [shear, moment]}
ask:
  R_A: {prompt: the reaction at A, marks: 1, positive: up}
  R_B: {prompt: the reaction at B, marks: 1, positive: up}
  M_C: {prompt: "the bending moment at {if x1 == 0}A{else}C{end}", marks: 1, positive: sagging}
  M_D: {prompt: "the bending moment at {if x2 == L}B{else}D{end}", marks: 1, positive: sagging}
  x_max: {prompt: the distance from A to the section of greatest bending moment, marks: 2}
  M_max: {prompt: the greatest bending moment, marks: 2, positive: sagging}
slips:
  full-span-formula:
    when: x2 - x1 < L
    instead: {M_max: w * L**2 / 8}
    hint: $wL^2/8$ holds only when the load covers the whole span. Take moments about the section of zero shear.
  measured-from-start-of-load:
    when: x1 > 0
    instead: {x_max: R_A / w, M_max: right.M_max}
    hint: $R_A/w$ is the distance from the start of the load. Add the unloaded length to measure it from A.
  peak-at-middle-of-load:
    when: x1 + x2 != L
    instead: {x_max: x_W}
    hint: >
      The moment peaks where the shear force is zero. That is the middle of the load only if the beam is symmetrical.
examples:
  - given: {L: 4 m, w: 5 kN/m, x1: 0 m, x2: 4 m}
    expect: {R_A: 10 kN, R_B: 10 kN, M_C: 0 kN*m, M_D: 0 kN*m, x_max: 2 m, M_max: 10 kN*m}
  - given: {L: 9 m, w: 10 kN/m, x1: 0 m, x2: 6 m}
    expect: {R_A: 40 kN, R_B: 20 kN, M_C: 0 kN*m, M_D: 60 kN*m, x_max: 4 m, M_max: 80 kN*m}
  - given: {L: 5 m, w: 10 kN/m, x1: 1 m, x2: 3 m}
    expect: {R_A: 12 kN, R_B: 8 kN, M_C: 12 kN*m, M_D: 16 kN*m, x_max: 2.2 m, M_max: 19.2 kN*m}
