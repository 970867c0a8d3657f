id: beams.reactions-inclined-load
title: Reactions under an inclined load
level: 1
minutes: 7
draw:
  L: {range: [3, 9], step: 0.5, unit: m}
  P: {range: [10, 90], step: 5, unit: kN}
  a: {range: [0.9 m, L - 0.9 m], step: 0.5, unit: m}
  theta: {choose: [25, 30, 35, 40, 50, 55, 60, 65, 70, 110, 115, 120, 125, 130, 140, 145, 150, 155], unit: deg}
valid: [0 <= a <= L, 0 <= theta <= 180 deg]
statement: >
  A light horizontal beam AB, {L=} long, has a pin at its left end A and a roller on level ground at B. A force of {P=}
  acts on the axis of the beam at {a=} from A. It pushes {if theta == 90 deg}vertically down{elif theta < 90 deg}down
  and to the left, at {theta} to the beam{else}down and to the right, at {180 deg - theta} to the beam{end}.
figure:
  beam: &beam
    length: L
    supports: {pin: 0, roller: L}
    points:
      - {name: A, at: 0}
      - {name: B, at: L}
      - {name: C, at: a, when: 0 < a < L}
    loads:
      - {point: P, at: a, angle: theta, towards: left, when: theta <= 90 deg}
      - {point: P, at: a, angle: 180 deg - theta, towards: right, when: theta > 90 deg}
steps:
  P_v:
    say: >
      Resolve the force. Measured anticlockwise from AB, its line lies at {theta=}{if theta > 90 deg}, which is
      {180 deg} less {180 deg - theta}{end}. Its downward component is
    is: P * sin(theta)
    unit: kN
  H_A:
    say: >
      Draw the beam as a free body. The roller cannot resist a horizontal force, so the pin alone balances the
      horizontal component. {if theta < 90 deg}The load pushes to the left, so the pin pushes to the
      right{elif theta > 90 deg}The load pushes to the right, so the pin acts to the left{end}
    figure: {beam: {<<: *beam, reactions: names}}
    is: P * cos(theta)
    unit: kN
  R_B:
    say: Take moments about A. The horizontal component acts along the beam, through A, and has no moment
    from: R_B * L = P_v * a
    is: P_v * a / L
    unit: kN
  R_A:
    say: The upward and downward forces on the beam balance
    from: R_A + R_B = P_v
    is: P_v - R_B
    unit: kN
solution_figures:
  beam: {<<: *beam, reactions: values}
  caption: The reactions as found
ask:
  H_A: {prompt: the horizontal reaction at A, marks: 1, positive: right}
  R_A: {prompt: the vertical reaction at A, marks: 2, positive: up}
  R_B: {prompt: the reaction at B, marks: 2, positive: up}
slips:
  sine-and-cosine-exchanged:
    instead: {P_v: P * abs(cos(theta)), H_A: P * sin(theta) * sign(cos(theta))}
    hint: >
      The angle is measured from the beam, so the component along the beam takes the cosine and the one across it the
      sine.
  load-not-resolved:
    instead: {P_v: P, H_A: 0}
    hint: >
      Resolve the force first. Only its vertical component is shared between the supports, and the pin takes the rest.
  horizontal-reaction-reversed:
    instead: {H_A: -H_A}
    hint: The reaction is the force of the pin on the beam, so it opposes the horizontal component of the load.
examples:
  - given: {L: 5 m, P: 70 kN, a: 2 m, theta: 60 deg}
    expect: {H_A: 35 kN, R_A: 36.373 kN, R_B: 24.249 kN}
