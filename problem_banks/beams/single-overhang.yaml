id: beams.single-overhang
title: Beam with one overhang and its point of contraflexure
level: 3
minutes: 22
us_edition: true
draw:
  L: {range: [5, 10], step: 0.5, unit: m}
  c: {range: [0.17 * L, 0.35 * L], step: 0.5, unit: m}
  P1: {range: [10, 50], step: 5, unit: kN}
  a1: {range: [0.1 * L, 0.35 * L], step: 0.5, unit: m}
  P2: {range: [10, 40], step: 5, unit: kN, absent: 0.5}
  a2: {range: [a1 + 0.15 * L, 0.85 * L], step: 0.5, unit: m, when: P2 > 0}
  w: {range: [10, 30], step: 2, unit: kN/m, absent: 0.05}
  b: {choose: [L, L, L, "max(a1, a2)"], unit: m, when: w > 0}
  Q: {range: [10, 40], step: 5, unit: kN, absent: 0.3}
  w_c: {choose: [w, w, 8, 12], unit: kN/m, absent: 0.4}
valid:
  - P1 == 0 or 0 <= a1 <= L
  - P2 == 0 or 0 <= a2 <= L
  - w == 0 or 0 <= b <= L
  - Q > 0 or w_c > 0
  - R_A > 0
require:
  - R_A > 5 kN
  - abs(V(a1)) > 1 kN and abs(V(a1) + P1) > 1 kN
  - P2 == 0 or abs(V(a2)) > 1 kN
  - s_c > 0.04 * L
  - x_max == a1 or abs(x_max - a1) > 0.03 * x_max
statement: >
  A light beam ABC rests on simple supports at its left end A and at B, {L=} from A, and overhangs B by {c=}. It
  carries {list}{if P1 != 0}a point load of {P1=} at {a1=} from A{end}{and} {if P2 != 0}a point load of {P2=} at {a2=}
  from A{end}{and} {if Q != 0}a point load of {Q=} at the tip C{end}{and} {if w != 0 and w == w_c and b == L}a uniform
  load of {w=} over its whole length{elif w != 0 and b > 0}a uniform load of {w=} over {if b == L}AB{else}the first
  {b=} from A{end}{end}{and} {if w_c != 0 and not (w == w_c and b == L)}a uniform load of {w_c=} over BC{end}{end}. All
  the loads act downward.
figure:
  beam: &beam
    length: L + c
    supports: {pin: 0, roller: L}
    points:
      - {name: A, at: 0}
      - {name: B, at: L}
      - {name: C, at: L + c}
      - {name: D, at: a1, when: P1 != 0 and 0 < a1 < L}
      - {name: E, at: a2, when: P2 != 0 and a1 < a2 < L}
    loads:
      - {udl: w, when: w == w_c and b == L}
      - {udl: w, to: b, when: w != w_c or b != L}
      - {udl: w_c, from: L, when: w != w_c or b != L}
      - {point: P1, at: a1}
      - {point: P2, at: a2}
      - {point: Q, at: L + c}
steps:
  W:
    when: w != 0
    say: The uniform load between the supports has a resultant that acts $b/2$ from A
    is: w * b
    unit: kN
  W_c:
    when: w_c != 0
    say: The uniform load on the overhang has a resultant that acts $c/2$ beyond B
    is: w_c * c
    unit: kN
  M_loads:
    say: Draw the beam as a free body. Add up the clockwise moments of the loads about A
    figure: {beam: {<<: *beam, reactions: names}}
    is: P1 * a1 + P2 * a2 + W * (b / 2) + W_c * (L + c / 2) + Q * (L + c)
    unit: kN*m
  R_B:
    say: The reaction at A has no moment about A, so the reaction at B alone balances the moment of the loads
    from: R_B * L = M_loads
    is: M_loads / L
    unit: kN
  R_A:
    say: The upward and downward forces on the beam balance
    is: P1 + P2 + W + W_c + Q - R_B
    unit: kN
  M_B:
    say: The moment at B is most easily found from the right. The load on the overhang makes the beam hog
    figure: {beam: {<<: *beam, reactions: names, cut: {at: L, keep: right, moment: $M_B$}}}
    is: -Q * c - W_c * (c / 2)
    also: [R_A * L - P1 * (L - a1) - P2 * (L - a2) - W * (L - b / 2)]
    unit: kN*m
  V:
    of: {x: m}
    is: R_A - P1 * step(x - a1) - P2 * step(x - a2) - (w * x if x < b else W)
    unit: kN
    quiet: true
  x_max:
    unit: m
    cases:
      - when: P1 != 0 and V(a1) <= 0 and V(a1) + P1 + (P2 if a2 == a1 else 0) >= 0
        say: >
          The sagging moment is greatest where the shear force changes sign. Followed from A, it does so in the jump
          at $P_1$, where it falls from {V(a1) + P1 + (P2 if a2 == a1 else 0)} to {V(a1)}
        show: 'V(a_1^-) \ge 0 \ge V(a_1^+)'
        is: a1
      - when: P2 != 0 and V(a2) <= 0 and V(a2) + P2 >= 0
        say: >
          The sagging moment is greatest where the shear force changes sign. Followed from A, it does so in the jump
          at $P_2$, where it falls from {V(a2) + P2} to {V(a2)}
        show: 'V(a_2^-) \ge 0 \ge V(a_2^+)'
        is: a2
      - say: >
          The sagging moment is greatest where the shear force changes sign. Followed from A, it passes through zero
          under the uniform load
        from: R_A - (P1 if V(a1) > 0 else 0) - (P2 if V(a2) > 0 else 0) - w * x_max = 0
        is: (R_A - (P1 if V(a1) > 0 else 0) - (P2 if V(a2) > 0 else 0)) / w
  M_max:
    say: Take moments, about the section where the shear force changes sign, of the forces to its left
    figure: {beam: {<<: *beam, reactions: names, cut: {at: x_max}}}
    is: >
      R_A * x_max - P1 * mac(x_max - a1) - P2 * mac(x_max - a2)
      - (w * x_max**2 / 2 if x_max <= b else W * (x_max - b / 2))
    unit: kN*m
  s_c:
    say: >
      At the point of contraflexure the bending moment passes through zero. Take moments of the forces to the right of
      a section that lies $s_c$ to the left of B
    solve: >
      R_B * s_c - Q * (c + s_c) - W_c * (c / 2 + s_c) - P1 * mac(s_c - (L - a1)) - P2 * mac(s_c - (L - a2))
      - w * (s_c if b == L else mac(s_c - (L - b)))**2 / 2 = 0
    between: [0, L - x_max]
    also: [M_B / (Q + W_c - R_B)]
    unit: m
  x_c: {say: 'Measured from A, as in the diagram, the point of contraflexure is at', is: L - s_c, unit: m}
solution_figures:
  beam: {<<: *beam, diagrams: [shear, moment]}
ask:
  R_A: {prompt: the reaction at A, marks: 1.5, positive: up}
  R_B: {prompt: the reaction at B, marks: 1.5, positive: up}
  M_B: {prompt: the bending moment at B, marks: 1, positive: sagging}
  x_max: {prompt: the distance from A to the section of greatest sagging moment, marks: 2}
  M_max: {prompt: the greatest sagging moment, marks: 2, positive: sagging}
  s_c: {prompt: the distance from B to the point of contraflexure, marks: 2}
slips:
  divided-by-whole-length:
    instead: {R_B: R_B * L / (L + c), s_c: right.s_c}
    hint: The lever arm of the reaction at B is the distance between the supports, not the whole length of the beam.
  tip-lever-arm-from-support:
    when: Q != 0
    instead: {R_B: R_B - Q, s_c: right.s_c}
    hint: In moments about A, the lever arm of the tip load is the span plus the overhang.
  zero-shear-as-contraflexure:
    instead: {s_c: L - x_max}
    hint: The moment peaks where the shear force changes sign. Contraflexure is where the moment itself changes sign.
examples:
  - given: {L: 4 m, c: 1 m, P1: 40 kN, a1: 2 m, P2: 0 kN, a2: 0 m, w: 20 kN/m, b: 2 m, Q: 20 kN, w_c: 0 kN/m}
    expect: {R_A: 45 kN, R_B: 55 kN, M_B: -20 kN*m, x_max: 2 m, M_max: 50 kN*m, s_c: 0.57143 m}
  - given: {L: 4 m, c: 2 m, P1: 4 kN, a1: 2 m, P2: 0 kN, a2: 0 m, w: 0 kN/m, b: 0 m, Q: 2 kN, w_c: 0 kN/m}
    expect: {R_A: 1 kN, R_B: 5 kN, M_B: -4 kN*m, x_max: 2 m, M_max: 2 kN*m, s_c: 1.3333 m}
  - given: {L: 12.5 m, c: 2.5 m, P1: 80 kN, a1: 5 m, P2: 40 kN, a2: 7.5 m, w: 10 kN/m, b: 5 m, Q: 0 kN, w_c: 10 kN/m}
    expect: {R_A: 101.5 kN, R_B: 93.5 kN, M_B: -31.25 kN*m, x_max: 5 m, M_max: 382.5 kN*m, s_c: 0.4562 m}
