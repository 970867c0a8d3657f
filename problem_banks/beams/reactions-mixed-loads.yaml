id: beams.reactions-mixed-loads
title: Reactions under point, inclined, triangular and uniform loads
level: 2
minutes: 14
draw:
  L: {range: [8, 12], step: 0.5, unit: m}
  W: {range: [10, 50], step: 5, unit: kN}
  a: {range: [0.08 * L, 0.15 * L], step: 0.5, unit: m}
  q: {range: [6, 30], step: 2, unit: kN/m}
  x1: {range: [0.17 * L, 0.26 * L], step: 0.5, unit: m}
  x2: {range: [0.42 * L, 0.5 * L], step: 0.5, unit: m}
  P: {range: [10, 50], step: 5, unit: kN}
  b: {range: [0.6 * L, 0.67 * L], step: 0.5, unit: m}
  theta: {choose: [45, 50, 55, 60, 70, 110, 120, 125, 130, 135], unit: deg}
  w: {range: [4, 20], step: 2, unit: kN/m}
  x3: {range: [0.75 * L, 0.83 * L], step: 0.5, unit: m}
  x4: {choose: [L], unit: m}
valid:
  - W == 0 or 0 <= a <= L
  - P == 0 or (0 <= b <= L and 0 <= theta <= 180 deg)
  - q == 0 or 0 <= x1 <= x2 <= L
  - w == 0 or 0 <= x3 <= x4 <= L
statement: >
  A light horizontal beam AB, {L=} long, has a pin at its left end A and a roller on level ground at B. With distances
  measured from A, it carries {list}{if W != 0}a vertical load of {W=} at {a=}{end}{and} {if q != 0}a load that rises
  linearly from zero at {x1=} to {q=} at {x2=}{end}{and} {if P != 0}{if theta == 90 deg}a{else}an inclined{end} force
  of {P=} at {b=}{end}{and} {if w != 0}a uniform load of {w=} from {x3=} to {x4=}{end}{end}.
  {if P != 0 and theta != 90 deg}The inclined force acts on the axis of the beam and pushes down and to the
  {if theta < 90 deg}left, at {theta}{else}right, at {180 deg - theta}{end} to the beam. All other loading is{else}All
  loading is{end} vertically downward.
figure:
  beam: &beam
    length: L
    supports: {pin: 0, roller: L}
    points:
      - {name: A, at: 0}
      - {name: B, at: L}
      - {name: C, at: a, when: W != 0 and 0 < a < x1}
      - {name: D, at: x1, when: q != 0 and 0 < x1 < x2}
      - {name: E, at: x2, when: q != 0 and x2 < b}
      - {name: F, at: b, when: P != 0 and 0 < b < x3}
      - {name: G, at: x3, when: w != 0 and 0 < x3 < L}
    loads:
      - {varying: [0, q], from: x1, to: x2}
      - {udl: w, from: x3, to: x4}
      - {point: W, at: a}
      - {point: P, at: b, angle: theta, towards: left, when: theta <= 90 deg}
      - {point: P, at: b, angle: 180 deg - theta, towards: right, when: theta > 90 deg}
steps:
  P_v:
    when: P != 0
    say: >
      Resolve the force $P$. Measured anticlockwise from AB, its line lies at {theta=}{if theta > 90 deg}, which is
      {180 deg} less {180 deg - theta}{end}. Its downward component is
    is: P * sin(theta)
    unit: kN
  H_A:
    say: >
      Draw the beam as a free body. {if P == 0 or theta == 90 deg}No load has a horizontal component, so the pin needs
      none{else}The roller cannot resist a horizontal force, so the pin alone balances the horizontal component of $P$.
      It acts to the {if theta < 90 deg}right{else}left{end}{end}
    figure: {beam: {<<: *beam, reactions: names}}
    is: P * cos(theta)
    unit: kN
  W_t: {when: q != 0, say: The resultant of the triangular load is its area, is: q * (x2 - x1) / 2, unit: kN}
  x_t:
    when: q != 0
    say: The triangle's resultant acts two thirds of the way from its zero end. Its distance from A is
    is: x1 + 2 * (x2 - x1) / 3
    unit: m
  W_u:
    when: w != 0
    say: The resultant of the uniform load is its intensity times its length
    is: w * (x4 - x3)
    unit: kN
  x_u:
    when: w != 0
    say: The uniform load's resultant acts at its middle. Its distance from A is
    is: (x3 + x4) / 2
    unit: m
  R_B:
    say: Take moments about A, so that the reaction there drops out
    from: R_B * L = W * a + W_t * x_t + P_v * b + W_u * x_u
    is: (W * a + W_t * x_t + P_v * b + W_u * x_u) / L
    unit: kN
  R_A:
    say: The upward and downward forces on the beam balance
    is: W + W_t + P_v + W_u - R_B
    unit: kN
solution_figures:
  beam: {<<: *beam, reactions: values}
  caption: The reactions as found
ask:
  H_A: {prompt: the horizontal reaction at A, marks: 1, positive: right}
  R_A: {prompt: the vertical reaction at A, marks: 3, positive: up}
  R_B: {prompt: the reaction at B, marks: 3, positive: up}
slips:
  centroid-from-wrong-end:
    instead: {x_t: x1 + (x2 - x1) / 3}
    hint: A triangle's centroid lies nearer its tall end, two thirds of the way from the end where the load is zero.
  half-left-out:
    instead: {W_t: q * (x2 - x1)}
    hint: The resultant is the area of the load diagram, and a triangle's area is half its base times its height.
  lever-arms-from-starts-of-loads:
    instead: {x_t: 2 * (x2 - x1) / 3, x_u: (x4 - x3) / 2}
    hint: Every lever arm runs from A. Add the distance from A to where each distributed load starts.
examples:
  - given: {L: 7 m, W: 20 kN, a: 1 m, P: 0 kN, b: 0 m, theta: 90 deg, q: 5 kN/m, x1: 2 m, x2: 4 m, w: 10 kN/m,
            x3: 5 m, x4: 7 m}
    expect: {H_A: 0 kN, R_A: 22.619 kN, R_B: 22.381 kN}
