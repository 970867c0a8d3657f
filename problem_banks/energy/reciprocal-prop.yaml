id: energy.reciprocal-prop
title: Prop reaction, by the reciprocal theorem
level: 3
minutes: 15
draw:
  L: {range: [4, 10], step: 0.5, unit: m}
  P_1: {range: [10, 80], step: 5, unit: kN}
  x_1: {range: [0.15 * L, 0.55 * L], step: 0.5, unit: m}
  P_2: {range: [10, 80], step: 5, unit: kN, absent: 0.25}
  x_2: {range: [x_1 + 0.15 * L, 0.86 * L], step: 0.5, unit: m, when: P_2 > 0}
valid: [P_1 == 0 or 0 <= x_1 <= L, P_2 == 0 or 0 <= x_2 <= L]
statement: >
  A light uniform beam AB, {L=} long, rests on a rigid prop at its left end A and is built in, at the same level, at B.
  It carries {list}{if P_1 != 0}a downward load of {P_1=} at {x_1=} from A{end}{and}{if P_2 != 0}a downward load of
  {P_2=} at {x_2=} from A{end}{end}. Use the reciprocal theorem, and count bending only.
figure:
  beam: &beam
    length: L
    supports: {roller: 0, fixed: L}
    points: {A: 0, B: L}
    loads: [{point: P_1, at: x_1}, {point: P_2, at: x_2}]
    dimensions: left
steps:
  f:
    say: >
      Take the prop and the loads away, and put a unit load at A on the cantilever that is left. Integrating its
      moment twice, with no slope or deflection at B, gives a deflection $f(x)/EI$ at a distance $x$ from A, where
    of: {x: m}
    is: (L - x)**2 * (2 * L + x) / 6
    unit: m^3
  f_A: {say: At A itself $x = 0$, is: L**3 / 3, unit: m^3}
  f_1:
    when: P_1 != 0
    say: >
      By the reciprocal theorem, a unit load at $x_1$ deflects A as much as the unit load at A deflects the point
      $x_1$
    is: f(x_1)
    unit: m^3
  f_2: {when: P_2 != 0, say: In the same way a unit load at $x_2$ deflects A by $f(x_2)/EI$, is: f(x_2), unit: m^3}
  R_A:
    say: The prop is rigid, so its force lifts A by just as much as the loads lower it. The constant $EI$ cancels
    from: R_A * f_A = P_1 * f_1 + P_2 * f_2
    is: (P_1 * f_1 + P_2 * f_2) / f_A
    unit: kN
solution_figures:
  - beam: {<<: *beam, supports: {fixed: L}, loads: {point: [1, "1"], at: 0}, deflected: true, dimensions: none}
    caption: The cantilever under a unit load at A
  - beam: {<<: *beam, diagrams: [shear, moment]}
ask:
  R_A: {prompt: the reaction of the prop, marks: 7, positive: up}
slips:
  lever-rule:
    instead: {R_A: (P_1 * (L - x_1) + P_2 * (L - x_2)) / L}
    hint: >
      The lever rule ignores the fixing moment at the wall. Find the prop force from the condition that A does not
      move.
  measured-from-wall:
    when: abs(P_1 * f(L - x_1) + P_2 * f(L - x_2) - R_A * f_A) > 0.03 * R_A * f_A
    instead: {f: x**2 * (3 * L - x) / 6}
    hint: >
      Check which end your deflection formula measures $x$ from. The deflection must be greatest at A and zero at the
      wall.
examples:
  - given: {L: 6 m, P_1: 30 kN, x_1: 2 m, P_2: 20 kN, x_2: 4 m}
    expect: {R_A: 18.519 kN}
