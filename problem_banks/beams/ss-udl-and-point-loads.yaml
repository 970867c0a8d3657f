id: beams.ss-udl-and-point-loads
title: Simply supported beam with point loads and a uniform load
level: 2
minutes: 18
draw:
  L: {range: [6, 12], step: 1, unit: m}
  a1: {range: [1 m, L / 2], step: 0.5, unit: m}
  a2: {range: [a1 + 1.5 m, L - 1 m], step: 0.5, unit: m}
  P1: {range: [10, 60], step: 5, unit: kN}
  P2: {range: [10, 60], step: 5, unit: kN}
  w: {range: [4, 20], step: 2, unit: kN/m}
  x1: {choose: [0, a1], unit: m}
  x2: {choose: [a2, L], unit: m}
valid: [0 <= a1 <= a2 <= L, 0 <= x1 <= x2 <= L]
require:
  - abs(V_1) > 1 kN and abs(V(a2)) > 1 kN
  # The peak must stand clear of the point loads, or the last two parts would be earned by copying.
  - M_max > 1.02 * max(M_1, M_2)
statement: >
  A light beam AB is simply supported at its ends over a span of {L=}. It carries {list}{if P1 != 0}a point load {P1=}
  at {a1=} from A{end}{and}{if P2 != 0}a point load {P2=} at {a2=} from A{end}{and} {if w != 0}a uniform load of {w=}
  {if x2 - x1 == L}over the whole span{elif x1 == 0}from {x1=} to {x2=}, measured from A{else}between {x1=} and {x2=}
  from A{end}{end}{end}. All the loads act downward.
  {if asked.V_1}Shear force is positive when the net force to the left of the section is upward.{end}
figure:
  beam: &beam
    length: L
    supports: {pin: 0, roller: L}
    points:
      - {name: A, at: 0}
      - {name: B, at: L}
      - {name: C, at: a1, when: P1 != 0 and 0 < a1 < L}
      - {name: D, at: a2, when: P2 != 0 and a1 < a2 < L}
    loads: [{udl: w, from: x1, to: x2}, {point: [P1, "{P1=}"], at: a1}, {point: [P2, "{P2=}"], at: a2}]
steps:
  W:
    when: w != 0
    say: >
      The uniform load runs from $x_1$ to $x_2$, measured from A. The uniform load is equivalent to one force at its
      middle
    is: w * (x2 - x1)
    unit: kN
  x_W: {when: w != 0, say: The distance from A to the middle of the uniform load, is: (x1 + x2) / 2, unit: m}
  R_B:
    say: Draw the beam as a free body. Take moments about A, so that the reaction there drops out
    figure: {beam: {<<: *beam, reactions: names}}
    from: R_B * L = P1 * a1 + P2 * a2 + W * x_W
    is: (P1 * a1 + P2 * a2 + W * x_W) / L
    unit: kN
  R_A: {say: The upward and downward forces on the beam balance, is: P1 + P2 + W - R_B, unit: kN}
  V:
    of: {x: m}
    is: R_A - P1 * step(x - a1) - P2 * step(x - a2) - w * mac(x - x1) + w * mac(x - x2)
    unit: kN
    quiet: true
  M:
    of: {x: m}
    is: R_A * x - P1 * mac(x - a1) - P2 * mac(x - a2) - w * mac(x - x1)**2 / 2 + w * mac(x - x2)**2 / 2
    unit: kN*m
    quiet: true
  V_1:
    say: The shear force just right of $P_1$ is the sum of the forces to its left, upward positive
    is: V(a1)
    also: P2 + w * (x2 - a1) - R_B
    unit: kN
  M_1:
    say: The bending moment under $P_1$ is the moment of the forces to its left
    figure: {beam: {<<: *beam, reactions: names, cut: {at: a1, moment: $M_1$}}}
    is: M(a1)
    also: R_B * (L - a1) - P2 * (a2 - a1) - w * (x2 - a1)**2 / 2
    unit: kN*m
  M_2:
    say: For the moment under $P_2$, measure the lever arm of each force to its left from that load
    is: M(a2)
    also: [R_B * (L - a2) - w * mac(x2 - a2)**2 / 2, M_1 + V_1 * (a2 - a1) - w * (a2 - a1)**2 / 2]
    unit: kN*m
  x_max:
    also: a1 + V_1 / w
    unit: m
    cases:
      - when: V_1 <= 0 and V_1 + P1 >= 0
        say: The moment is greatest where the shear force changes sign, which it does in the jump at $P_1$
        is: a1
      - when: V(a2) <= 0 and V(a2) + P2 >= 0
        say: >
          The moment is greatest where the shear force changes sign. It falls from {V(a2) + P2} to {V(a2)} in the jump
          at $P_2$
        is: a2
      - say: The moment is greatest where the shear force passes through zero, under the uniform load
        solve: V(x_max) = 0
        between: [x1, x2]
  M_max:
    cases:
      - {when: x_max == a1, say: So the greatest moment is the one under $P_1$, is: M_1}
      - {when: x_max == a2, say: So the greatest moment is the one under $P_2$, is: M_2}
      - say: Take moments, about the section where the shear force changes sign, of the forces to its left
        is: M(x_max)
    also:
      - M(x_max)
      - R_B * (L - x_max) - P2 * mac(a2 - x_max) - w * mac(x2 - x_max)**2 / 2
      - M_1 + V_1 * (x_max - a1) / 2
    unit: kN*m
solution_figures:
  beam: {<<: *beam, diagrams: [shear, moment]}
ask:
  R_A: {prompt: the reaction at A, marks: 1, positive: up}
  R_B: {prompt: the reaction at B, marks: 1, positive: up}
  V_1:
    prompt: the shear force just right of $P_1$
    marks: 1
    convention: ''
  M_1: {prompt: the bending moment under $P_1$, marks: 1.5, positive: sagging}
  M_2: {prompt: the bending moment under $P_2$, marks: 1.5, positive: sagging}
  x_max: {prompt: the distance from A to the section of greatest sagging moment, marks: 2}
  M_max: {prompt: the greatest sagging moment, marks: 2, positive: sagging}
slips:
  peak-under-a-point-load:
    when: x_max != a1 and x_max != a2
    instead: {M_max: "max(M_1, M_2)", x_max: a1 if M_1 > M_2 else a2}
    hint: Under a uniform load the moment can peak between the point loads. Find where the shear force is zero.
  first-load-left-out:
    when: a1 < x_max and x_max < a2
    instead: {x_max: x1 + R_A / w}
    hint: Every force to the left of the section counts in the shear force, the point loads too.
  lever-arm-from-start-of-load:
    when: x1 > 0
    instead: {x_W: (x2 - x1) / 2}
    hint: The lever arm of the uniform load runs from A to the middle of the load, not from where the load starts.
examples:
  - given: {L: 10 m, P1: 50 kN, a1: 2 m, P2: 40 kN, a2: 6 m, w: 10 kN/m, x1: 2 m, x2: 6 m}
    expect: {R_A: 80 kN, R_B: 50 kN, V_1: 30 kN, M_1: 160 kN*m, M_2: 200 kN*m, x_max: 5 m, M_max: 205 kN*m}
