id: beams.ss-peaked-load
title: Simply supported beam with a load that peaks at midspan
level: 1
minutes: 8
draw:
  L: {range: [3, 12], step: 0.2, unit: m}
  w: {range: [6, 60], step: 1, unit: kN/m}
valid: L > 0
statement: >
  A light beam AB is simply supported at its ends over a span of {L=}. It carries a downward load whose intensity rises
  linearly from zero at each support to {w=} at midspan, C.
figure:
  beam: &beam
    length: L
    supports: {pin: 0, roller: L}
    points: {A: 0, B: L, C: L / 2}
    loads: [{varying: [0, w], to: L / 2}, {varying: [[w, null], 0], from: L / 2}]
steps:
  W: {say: The total load is the area of its triangle, is: w * L / 2, unit: kN}
  R_A:
    say: The loading is symmetrical, so each support carries half of it
    figure: {beam: {<<: *beam, reactions: names}}
    is: W / 2
    unit: kN
  R_B:
    say: The upward and downward forces on the beam balance
    is: W - R_A
    also: [R_A]
    unit: kN
  d:
    say: The load on AC is a triangle of area $W/2$ that is tallest at C. Its centroid is a third of AC from C
    is: L / 6
    unit: m
  M_max:
    say: >
      By symmetry the shear force is zero at C, so the moment is greatest there. Take moments about C of the forces to
      its left
    figure: {beam: {<<: *beam, reactions: names, cut: {at: L / 2}}}
    is: R_A * (L / 2) - W / 2 * d
    unit: kN*m
solution_figures:
  beam: {<<: *beam, diagrams: [shear, moment]}
ask:
  R_A: {prompt: the reaction at A, marks: 1, positive: up}
  R_B: {prompt: the reaction at B, marks: 1, positive: up}
  M_max: {prompt: the greatest bending moment, marks: 3, positive: sagging}
slips:
  total-at-midspan:
    instead: {M_max: W * L / 4}
    hint: The load is not concentrated at C. The part of it on AC has a moment about C that opposes the reaction's.
  total-spread-evenly:
    instead: {d: L / 4}
    hint: The load is heaviest near midspan, so it bends the beam more than the same total spread evenly would.
  centroid-from-wrong-end:
    instead: {d: L / 3}
    hint: Each half of the load is a triangle, whose centroid is a third of its length from its tall end.
examples:
  - given: {L: 5 m, w: 20 kN/m}
    expect: {R_A: 25 kN, R_B: 25 kN, M_max: 41.667 kN*m}
