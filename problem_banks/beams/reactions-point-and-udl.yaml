id: beams.reactions-point-and-udl
title: Reactions under point loads and a uniform load
level: 1
minutes: 6
draw:
  L: {range: [4, 10], step: 0.5, unit: m}
  P1: {range: [10, 60], step: 2, unit: kN}
  a1: {range: [1 m, L / 2], step: 0.5, unit: m}
  P2: {range: [10, 60], step: 2, unit: kN, absent: 0.4}
  a2: {range: [a1 + 1 m, L - 0.9 m], step: 0.5, unit: m, when: P2 > 0}
  w: {range: [3, 24], step: 1, unit: kN/m}
  x1: {range: [1 m, L - 2 m], step: 0.5, unit: m, absent: 0.35}
  x2: {range: [x1 + 1.5 m, L], step: 0.5, unit: m}
let:
  # The loads come in any order, so a point's letter is found by counting the points to its left.
  at_a1: 1 if P1 != 0 and 0 < a1 < L else 0
  at_a2: 1 if P2 != 0 and 0 < a2 < L and a2 != a1 else 0
  at_x1: 1 if w != 0 and 0 < x1 < L and x1 != a1 and x1 != a2 else 0
  at_x2: 1 if w != 0 and x1 < x2 < L and x2 != a1 and x2 != a2 else 0
  before_a1: (at_a2 if a2 < a1 else 0) + (at_x1 if x1 < a1 else 0) + (at_x2 if x2 < a1 else 0)
  before_a2: (at_a1 if a1 < a2 else 0) + (at_x1 if x1 < a2 else 0) + (at_x2 if x2 < a2 else 0)
  before_x1: (at_a1 if a1 < x1 else 0) + (at_a2 if a2 < x1 else 0) + (at_x2 if x2 < x1 else 0)
  before_x2: (at_a1 if a1 < x2 else 0) + (at_a2 if a2 < x2 else 0) + (at_x1 if x1 < x2 else 0)
valid: [P1 == 0 or 0 <= a1 <= L, P2 == 0 or 0 <= a2 <= L, w == 0 or 0 <= x1 <= x2 <= L]
statement: >
  A light horizontal beam AB, {L=} long, rests on a pin at A and a roller at B. It carries {list}{if P1 != 0}a point
  load of {P1=} at {a1=} from A{end}{and} {if P2 != 0}a point load of {P2=} at {a2=} from A{end}{and} {if w != 0}a
  uniform load of {w=} {if x2 - x1 == L}over the whole span{elif x1 == 0}from {x1=} to {x2=}, measured from
  A{else}between {x1=} and {x2=} from A{end}{end}{end}. All loading is vertically downward.
figure:
  beam: &beam
    length: L
    supports: {pin: 0, roller: L}
    points:
      - {name: A, at: 0}
      - {name: B, at: L}
      - name: "{if before_a1 == 0}C{elif before_a1 == 1}D{elif before_a1 == 2}E{else}F{end}"
        at: a1
        when: at_a1 == 1
      - name: "{if before_a2 == 0}C{elif before_a2 == 1}D{elif before_a2 == 2}E{else}F{end}"
        at: a2
        when: at_a2 == 1
      - name: "{if before_x1 == 0}C{elif before_x1 == 1}D{elif before_x1 == 2}E{else}F{end}"
        at: x1
        when: at_x1 == 1
      - name: "{if before_x2 == 0}C{elif before_x2 == 1}D{elif before_x2 == 2}E{else}F{end}"
        at: x2
        when: at_x2 == 1
    loads: [{udl: w, from: x1, to: x2}, {point: P1, at: a1}, {point: P2, at: a2}]
steps:
  W:
    when: w != 0
    say: >
      The uniform load runs from $x_1$ to $x_2$, measured from A. The resultant of the uniform load is its intensity
      times the length that it covers
    is: w * (x2 - x1)
    unit: kN
  x_W:
    when: w != 0
    say: That resultant acts at the middle of the loaded length. Its distance from A is
    is: (x1 + x2) / 2
    unit: m
  R_B:
    say: Draw the beam as a free body. Take moments about A, so that the reaction there drops out
    figure: {beam: {<<: *beam, reactions: names}}
    from: R_B * L = P1 * a1 + P2 * a2 + W * x_W
    is: (P1 * a1 + P2 * a2 + W * x_W) / L
    unit: kN
  R_A:
    say: The upward and downward forces on the beam balance
    from: R_A + R_B = P1 + P2 + W
    is: P1 + P2 + W - R_B
    unit: kN
solution_figures:
  beam: {<<: *beam, reactions: values}
  caption: The reactions as found
ask:
  R_A: {prompt: the reaction at A, marks: 2, positive: up}
  R_B: {prompt: the reaction at B, marks: 2, positive: up}
slips:
  reactions-exchanged:
    when: R_A != R_B
    instead: {R_A: right.R_B, R_B: right.R_A}
    hint: Moments about A give the reaction at B. As a check, the support nearer the bulk of the load carries more.
  lever-arm-from-start-of-load:
    when: x1 > 0
    instead: {x_W: (x2 - x1) / 2}
    hint: The lever arm of the uniform load runs from A to the middle of the load, not from where the load starts.
  intensity-as-force:
    instead: {W: w * 1 m}
    hint: A uniform load is a force per unit length. Multiply it by the loaded length to get its resultant.
examples:
  - given: {L: 4 m, P1: 10 kN, a1: 2 m, P2: 0 kN, a2: 0 m, w: 0 kN/m, x1: 0 m, x2: 0 m}
    expect: {R_A: 5 kN, R_B: 5 kN}
  - given: {L: 6 m, P1: 3 kN, a1: 2 m, P2: 6 kN, a2: 4 m, w: 0 kN/m, x1: 0 m, x2: 0 m}
    expect: {R_A: 4 kN, R_B: 5 kN}
  - given: {L: 9 m, P1: 0 kN, a1: 0 m, P2: 0 kN, a2: 0 m, w: 10 kN/m, x1: 0 m, x2: 6 m}
    expect: {R_A: 40 kN, R_B: 20 kN}
  - given: {L: 6 m, P1: 0 kN, a1: 0 m, P2: 0 kN, a2: 0 m, w: 10 kN/m, x1: 0 m, x2: 6 m}
    expect: {R_A: 30 kN, R_B: 30 kN}
  - given: {L: 6 m, P1: 0 kN, a1: 0 m, P2: 0 kN, a2: 0 m, w: 5 kN/m, x1: 3 m, x2: 6 m}
    expect: {R_A: 3.75 kN, R_B: 11.25 kN}
  - given: {L: 5 m, P1: 0 kN, a1: 0 m, P2: 0 kN, a2: 0 m, w: 2 kN/m, x1: 1 m, x2: 3 m}
    expect: {R_A: 2.4 kN, R_B: 1.6 kN}
  - given: {L: 6 m, P1: 0 kN, a1: 0 m, P2: 0 kN, a2: 0 m, w: 10 kN/m, x1: 4 m, x2: 6 m}
    expect: {R_A: 3.3333 kN, R_B: 16.667 kN}
