id: energy.propped-cantilever
title: Propped cantilever under a uniform load, by Castigliano's theorem
level: 2
minutes: 14
draw:
  L: {range: [2.5, 10], step: 0.25, unit: m}
  w: {range: [4, 45], step: 0.5, unit: kN/m}
valid: L > 0
statement: >
  A uniform beam AB, {L=} long, rests on a rigid prop at its left end A and is built in, at the same level, at B. It
  carries a downward uniform load of {w=}, which includes its own weight, over its whole length. Use Castigliano's
  theorem, and count bending only.
figure:
  beam: &beam
    length: L
    supports: {roller: 0, fixed: L}
    points: {A: 0, B: L}
    loads: {udl: w}
steps:
  redundant:
    say: >
      Statics alone cannot give the reactions, so treat the prop force as the redundant. With $x$ from A, the moment
      and its derivative are
    figure: {beam: {<<: *beam, reactions: names, cut: {at: [0.6 * L, $x$]}}}
    show: ['M = R_A x - \frac{w x^2}{2}', '\frac{\partial M}{\partial R_A} = x']
  R_A:
    say: >
      The prop does not move, so the derivative of the strain energy with respect to its force is zero. The constant
      $EI$ cancels
    show: \frac{\partial U}{\partial R_A} = \frac{1}{EI} \int_0^L \left(R_A x - \frac{w x^2}{2}\right) x\,dx = 0
    from: R_A * L**3 / 3 = w * L**4 / 8
    is: 3 * w * L / 8
    unit: kN
  R_B:
    say: The upward and downward forces on the beam balance
    is: w * L - R_A
    unit: kN
  M_B:
    say: The bending moment at the wall is the moment about B of the prop force and the load
    is: R_A * L - w * L**2 / 2
    also: [w * L**2 / 2 - R_B * L]
    unit: kN*m
solution_figures:
  beam: {<<: *beam, diagrams: [shear, moment]}
ask:
  R_A: {prompt: the reaction of the prop, marks: 4, positive: up}
  R_B: {prompt: the vertical reaction at B, marks: 1, positive: up}
  M_B: {prompt: the bending moment at B, marks: 2, positive: sagging}
slips:
  load-shared-equally:
    instead: {R_A: w * L / 2}
    hint: >
      The beam is not symmetrical, since the wall also resists turning. Find the prop force from the condition that A
      does not move.
  reactions-exchanged:
    instead: {R_A: right.R_B, R_B: right.R_A}
    hint: The built-in end is the stiffer support, so it carries more of the load than the prop does.
  fixed-beam-moment:
    instead: {M_B: -w * L**2 / 12}
    hint: $wL^2/12$ is for a beam built in at both ends. Take moments about B, using the prop force.
examples:
  - given: {L: 6 m, w: 20 kN/m}
    expect: {R_A: 45 kN, R_B: 75 kN, M_B: -90 kN*m}
