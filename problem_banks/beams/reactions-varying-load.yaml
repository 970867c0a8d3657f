id: beams.reactions-varying-load
title: Reactions under a linearly varying load
level: 1
minutes: 7
draw:
  L: {range: [3, 10], step: 0.5, unit: m}
  w_A: {range: [4, 40], step: 1, unit: kN/m, absent: 0.15}
  w_B: {range: [4, 40], step: 1, unit: kN/m, absent: 0.15}
require: abs(w_A - w_B) >= 4 kN/m
statement: >
  A light beam AB is simply supported at its ends over a span of {L=}. It carries a downward load whose intensity
  {if w_A == w_B}is {w_A=} throughout{else}{if w_B > w_A}rises{else}falls{end} linearly from
  {if w_A == 0}zero{else}{w_A=}{end} at A to {if w_B == 0}zero{else}{w_B=}{end} at B{end}.
figure:
  beam: &beam
    length: L
    supports: {pin: 0, roller: L}
    points: {A: 0, B: L}
    loads: {varying: [w_A, w_B]}
steps:
  W_r:
    when: w_A != 0 and w_B != 0
    say: >
      Split the load diagram into a rectangle and a triangle. The rectangle has the height of the lower end, and its
      area is a force that acts at midspan
    is: (w_A if w_A < w_B else w_B) * L
    unit: kN
  W_t:
    say: The intensities at the ends are $w_A$ and $w_B$. The resultant of the triangle of load is its area
    is: (w_B - w_A if w_A < w_B else w_A - w_B) * L / 2
    unit: kN
  x_t:
    say: >
      The triangle's resultant acts through its centroid, a third of the span from the tall end,
      {if w_A < w_B}B{else}A{end}. Its distance from A is
    is: 2 * L / 3 if w_A < w_B else L / 3
    unit: m
  R_B:
    say: Draw the beam as a free body. Take moments about A, so that the reaction there drops out
    figure: {beam: {<<: *beam, reactions: names}}
    from: R_B * L = W_r * (L / 2) + W_t * x_t
    is: W_r / 2 + W_t * x_t / L
    unit: kN
  R_A:
    say: The upward and downward forces on the beam balance
    from: R_A + R_B = W_r + W_t
    is: W_r + W_t - R_B
    unit: kN
solution_figures:
  beam: {<<: *beam, reactions: values}
  caption: The reactions as found
ask:
  R_A: {prompt: the reaction at A, marks: 2, positive: up}
  R_B: {prompt: the reaction at B, marks: 2, positive: up}
slips:
  centroid-from-wrong-end:
    instead: {x_t: L - x_t}
    hint: A triangle's centroid is a third of its length from the tall end, so the support at that end carries more.
  load-at-midspan:
    instead: {x_t: L / 2}
    hint: >
      The resultant acts through the centroid of the load diagram, which is not at midspan unless the load is
      symmetrical.
  half-left-out:
    instead: {W_t: 2 * W_t}
    hint: The resultant is the area of the load diagram, and a triangle's area is half its base times its height.
examples:
  - given: {L: 4 m, w_A: 0 kN/m, w_B: 10 kN/m}
    expect: {R_A: 6.6667 kN, R_B: 13.333 kN}
  - given: {L: 4 m, w_A: 10 kN/m, w_B: 0 kN/m}
    expect: {R_A: 13.333 kN, R_B: 6.6667 kN}
  - given: {L: 5 m, w_A: 10 kN/m, w_B: 20 kN/m}
    expect: {R_A: 33.333 kN, R_B: 41.667 kN}
