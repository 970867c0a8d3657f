id: beams.ss-triangular-load
title: Simply supported beam with a triangular load
level: 2
minutes: 12
draw:
  L: {range: [3, 12], step: 0.25, unit: m}
  w: {range: [6, 60], step: 1, unit: kN/m}
valid: L > 0 and w > 0
statement: >
  A light beam AB is simply supported at its ends over a span of {L=}. It carries a downward load whose intensity rises
  linearly from zero at A to {w=} at B.
figure:
  beam: &beam
    length: L
    supports: {pin: 0, roller: L}
    points: {A: 0, B: L}
    loads: {varying: [0, w]}
steps:
  W: {say: The resultant of the load is the area of its triangle, is: w * L / 2, unit: kN}
  R_B:
    say: >
      Draw the beam as a free body. Take moments about A. The resultant acts through the triangle's centroid, two
      thirds of the span from A
    figure: {beam: {<<: *beam, reactions: names}}
    from: R_B * L = W * (2 * L / 3)
    is: 2 * W / 3
    unit: kN
  R_A:
    say: The upward and downward forces on the beam balance
    is: W - R_B
    also: [R_B / 2]
    unit: kN
  V:
    say: >
      At a distance $x$ from A the intensity is $wx/L$, so the load to the left is a smaller triangle of area
      $wx^2/(2L)$. The shear force is
    figure: {beam: {<<: *beam, reactions: names, cut: {at: [0.6 * L, $x$], intensity: $wx/L$}}}
    of: {x: m}
    is: R_A - w * x**2 / (2 * L)
    unit: kN
  M:
    say: The triangle of load to the left of the section acts $x/3$ from it, so the bending moment is
    of: {x: m}
    is: R_A * x - w * x**3 / (6 * L)
    unit: kN*m
  x_max:
    say: The moment is greatest where the shear force is zero
    from: V(x_max) = 0
    is: sqrt(2 * R_A * L / w)
    unit: m
  M_max:
    say: The bending moment at the section of zero shear
    is: M(x_max)
    also: [2 * R_A * x_max / 3]
    unit: kN*m
solution_figures:
  beam: {<<: *beam, diagrams: [shear, moment]}
ask:
  R_A: {prompt: the reaction at A, marks: 1, positive: up}
  R_B: {prompt: the reaction at B, marks: 1, positive: up}
  x_max: {prompt: the distance from A to the section of greatest bending moment, marks: 2.5}
  M_max: {prompt: the greatest bending moment, marks: 2.5, positive: sagging}
slips:
  reactions-exchanged:
    instead: {R_A: right.R_B, R_B: right.R_A}
    hint: The resultant acts nearer the tall end of the triangle, so the support at that end carries more.
  peak-at-midspan:
    instead: {x_max: L / 2}
    hint: The load is not symmetrical, so the moment does not peak at midspan. Find where the shear force is zero.
  resultant-used-for-moment:
    instead: {x_max: 2 * L / 3, M_max: R_A * x_max}
    hint: The resultant of the whole load serves only for the reactions. At a section, use the load on one side of it.
examples:
  - given: {L: 4 m, w: 48 kN/m}
    expect: {R_A: 32 kN, R_B: 64 kN, x_max: 2.3094 m, M_max: 49.267 kN*m}
