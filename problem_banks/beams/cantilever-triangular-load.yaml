id: beams.cantilever-triangular-load
title: Cantilever with a triangular load and an upward end force
level: 3
minutes: 15
draw:
  L: {range: [2, 6], step: 0.25, unit: m}
  w: {range: [8, 40], step: 2, unit: kN/m}
  P: {range: [0.06 * w * L, 0.35 * w * L], step: 1, unit: kN}
valid: 0 <= P <= w * L / 2
require: abs(M_wall) > 0.015 * w * L**2
statement: >
  A light cantilever AB, {L=} long, is built in at its left end A. It carries a downward load whose intensity falls
  linearly from {w=} at A to zero at the free end B. An upward force of {P=} acts at B.
  {if asked.V_wall}Shear force is positive when the net force to the left of the section is upward.{end}
figure:
  beam: &beam
    length: L
    supports: {fixed: 0}
    points: {A: 0, B: L}
    loads: [{varying: [w, 0]}, {point: -P, at: L}]
steps:
  W: {say: The resultant of the distributed load is the area of its triangle, is: w * L / 2, unit: kN}
  R_A:
    say: The wall holds up whatever the end force does not
    figure: {beam: {<<: *beam, reactions: values}}
    from: R_A + P = W
    is: W - P
    unit: kN
  V_wall: {say: Just right of A the only force to the left is the reaction, symbol: V_A, is: R_A, unit: kN}
  M_wall:
    say: >
      Take moments about A. The end force makes the beam sag, and the resultant, a third of the length from the wall,
      makes it hog
    symbol: M_A
    is: P * L - W * (L / 3)
    unit: kN*m
  V:
    say: >
      At a distance $s$ from B the intensity is $ws/L$, so the load to the right of the section is a triangle of area
      $ws^2/(2L)$. The shear force is the net downward force to the right
    figure: {beam: {<<: *beam, reactions: names, cut: {at: [0.4 * L, $s$], keep: right, intensity: $ws/L$}}}
    of: {s: m}
    is: w * s**2 / (2 * L) - P
    unit: kN
  M:
    say: The triangle of load to the right of the section acts $s/3$ from it, so the bending moment is
    of: {s: m}
    is: P * s - w * s**3 / (6 * L)
    unit: kN*m
  s_max:
    say: The sagging moment is greatest where the shear force is zero
    from: V(s_max) = 0
    is: sqrt(2 * P * L / w)
    unit: m
  M_max:
    say: The bending moment at the section of zero shear
    is: M(s_max)
    also: [2 * P * s_max / 3]
    unit: kN*m
solution_figures:
  beam: {<<: *beam, diagrams: [shear, moment], origin: B}
ask:
  V_wall:
    prompt: the shear force just right of A
    marks: 1.5
    convention: ''
  M_wall: {prompt: the bending moment at A, marks: 2, positive: sagging}
  s_max: {prompt: the distance from B to the section of greatest sagging moment, marks: 2.5}
  M_max: {prompt: the greatest sagging moment, marks: 2, positive: sagging}
slips:
  centroid-from-wrong-end:
    instead: {M_wall: P * L - W * 2 * L / 3}
    hint: A triangle's centroid is a third of its length from the tall end, which here is at the wall.
  end-force-downward:
    instead: {R_A: W + P, M_wall: -P * L - W * L / 3}
    hint: The force at B acts upward. It relieves the wall of some load and makes the beam sag.
  peak-at-wall:
    instead: {s_max: L, M_max: M_wall}
    hint: >
      The upward force makes the shear force change sign along the beam, and the sagging moment peaks there, not at
      the wall.
examples:
  - given: {L: 12 m, w: 360 N/m, P: 1000 N}
    expect: {V_wall: 1.16 kN, M_wall: 3.36 kN*m, s_max: 8.165 m, M_max: 5.4433 kN*m}
