id: beams.fixed-udl
title: Fixed beam with a uniform load
level: 2
minutes: 15
us_edition: true
draw:
  L: {range: [3, 12], step: 0.25, unit: m}
  w: {range: [6, 60], step: 1, unit: kN/m}
valid: L > 0 and w > 0
statement: >
  A uniform beam AB of span {L=} is built in at both ends, which are at the same level. It carries a downward uniform
  load of {w=}, which includes its own weight, over the whole span.
figure:
  beam: &beam
    length: L
    supports: [{fixed: 0}, {fixed: L}]
    points: {A: 0, B: L}
    loads: {udl: w}
steps:
  R_A: {say: By symmetry the wall at A carries half the load, is: w * L / 2, unit: kN}
  R_B:
    say: The wall at B carries the rest
    is: w * L - R_A
    unit: kN
  M_free:
    say: >
      The bending moment is the free moment, as on simple supports, plus a fixing moment that symmetry makes constant.
      The free moment diagram is a parabola of height
    is: w * L**2 / 8
    unit: kN*m
  M_A:
    say: >
      Neither end turns, so by the first moment-area theorem the whole diagram has no net area. A parabola fills two
      thirds of its rectangle
    from: M_A * L + 2 * M_free * L / 3 = 0
    is: -2 * M_free / 3
    unit: kN*m
  M_mid:
    say: At midspan, add the fixing moment to the moments of the reaction and of the load on the left half
    figure: {beam: {<<: *beam, reactions: values, cut: {at: L / 2}}}
    is: M_A + R_A * (L / 2) - w * L**2 / 8
    also: [M_free + M_A]
    unit: kN*m
  x_c1:
    say: At a point of contraflexure the bending moment is zero. Take the smaller root of this quadratic
    symbol: x_1
    from: M_A + R_A * x_c1 - w * x_c1**2 / 2 = 0
    is: (R_A - sqrt(R_A**2 + 2 * w * M_A)) / w
    unit: m
  x_c2: {say: By symmetry the other point of contraflexure is as far from B, symbol: x_2, is: L - x_c1, unit: m}
solution_figures:
  beam: {<<: *beam, diagrams: [free, shear, moment]}
ask:
  R_A: {prompt: the vertical reaction at A, marks: 1, positive: up}
  M_A: {prompt: the bending moment at A, marks: 2.5, positive: sagging}
  M_mid: {prompt: the bending moment at midspan, marks: 1.5, positive: sagging}
  x_c1: {prompt: the distance from A to the nearer point of contraflexure, marks: 2}
  x_c2: {prompt: the distance from A to the farther point of contraflexure, marks: 1}
slips:
  free-moment-at-midspan:
    instead: {M_mid: M_free}
    hint: $wL^2/8$ is the moment in a simply supported beam. The hogging fixing moment must be taken off it.
  end-and-midspan-exchanged:
    instead: {M_A: -w * L**2 / 24, M_mid: w * L**2 / 12}
    hint: In a fixed beam under a uniform load the moment is greatest in size at the walls, not at midspan.
  measured-from-midspan:
    instead: {x_c1: L / (2 * sqrt(3))}
    hint: $L/(2\sqrt{3})$ is the distance of each point of contraflexure from midspan, not from the wall.
examples:
  - given: {L: 6 m, w: 12 kN/m}
    expect: {R_A: 36 kN, M_A: -36 kN*m, M_mid: 18 kN*m, x_c1: 1.2679 m, x_c2: 4.7321 m}
