id: beams.shear-moment-equations
title: Equations for shear force and bending moment, V(x) and M(x)
level: 2
minutes: 20
draw:
  L: {range: [5, 10], step: 0.5, unit: m}
  a: {range: [0.4 * L, 0.8 * L], step: 0.5, unit: m}
  w: {range: [4, 20], step: 1, unit: kN/m}
  P: {range: [10, 70], step: 5, unit: kN}
valid: 0 < a < L
# A peak between A and C must stand clear of the moment at C, or that moment would pass for it.
require: R_A - w * a > 0.06 * R_A or w * a - R_A > 0.16 * R_A
statement: >
  A light beam AB is simply supported at its ends over a span {L=}. It carries a uniform load {w=} from A to C, which is
  {a=} from A, and a point load {P=} at C. Both act downward. Measure $x$ from A along the whole beam. Take the shear
  force as positive when the net force to the left of the section is upward, and a sagging moment as positive.
figure:
  beam: &beam
    length: L
    supports: {pin: 0, roller: L}
    points: {A: 0, C: a, B: L}
    loads: [{udl: w, to: a}, {point: P, at: a}]
steps:
  R_A:
    say: Take moments about B. The uniform load acts as one force $w a$ at its middle
    figure: {beam: {<<: *beam, reactions: names}}
    from: R_A * L = w * a * (L - a / 2) + P * (L - a)
    is: (w * a * (L - a / 2) + P * (L - a)) / L
    unit: kN
  V_AC:
    say: Cut the beam between A and C, at $x$. The piece to the left carries $R_A$ and a length $x$ of the uniform load
    figure: {beam: {<<: *beam, reactions: names, cut: {at: [0.7 * a, $x$], keep: left}}}
    of: {x: m}
    is: R_A - w * x
    unit: kN
  M_AC:
    say: Take moments about the cut. The load $w x$ on the piece acts at $x / 2$ from it
    of: {x: m}
    is: R_A * x - w * x**2 / 2
    also: (V_AC(0) + V_AC(x)) / 2 * x
    unit: kN*m
  V_CB:
    say: Cut between C and B. The piece to the left now carries all of the uniform load, and $P$
    figure: {beam: {<<: *beam, reactions: names, cut: {at: [(a + 2 * L) / 3, $x$], keep: left}}}
    of: {x: m}
    is: R_A - w * a - P
    also: V_AC(a) - P
    unit: kN
  M_CB:
    say: Take moments about this cut. The uniform load acts at $a / 2$ from A, and $P$ at $a$
    of: {x: m}
    is: R_A * x - w * a * (x - a / 2) - P * (x - a)
    also: [M_AC(a) + V_CB(x) * (x - a), -V_CB(x) * (L - x)]
    unit: kN*m
  peak:
    say: The moment is greatest where the shear force changes sign, so look at the shear force just left of C
    options:
      inside:
        label: Between A and C
        when: V_AC(a) < 0
        say: It is {V_AC(a)}, so it has already passed through zero between A and C
      at_C:
        label: At C, under the point load
        say: It is still {V_AC(a)}, so the sign changes in the jump at C
      beyond: Between C and B
  x_0:
    when: peak == "inside"
    say: The shear force falls from its value at A at the rate $w$, and so is zero at
    is: V_AC(0) / w
    unit: m
  M_max:
    cases:
      - {when: peak == "inside", say: Put this distance into the equation for AC, is: M_AC(x_0)}
      - {say: Put $x = a$ into either equation, is: M_AC(a)}
    also: M_CB(a)
    unit: kN*m
solution_figures:
  beam: {<<: *beam, diagrams: [shear, moment]}
ask:
  R_A: {prompt: the reaction at A, marks: 1.5, positive: up}
  V_AC: {prompt: the shear force between A and C, between: [0, a], convention: ''}
  M_AC: {prompt: the bending moment between A and C, between: [0, a], marks: 1.5, positive: sagging, convention: ''}
  V_CB: {prompt: the shear force between C and B, between: [a, L], convention: ''}
  M_CB: {prompt: the bending moment between C and B, between: [a, L], marks: 2, positive: sagging, convention: ''}
  peak: {prompt: 'Where is the bending moment greatest?'}
  M_max: {prompt: the greatest bending moment, marks: 2, magnitude: true}
slips:
  load-at-full-arm:
    instead: {M_AC: R_A * x - w * x**2}
    hint: The load on the piece acts at the middle of the piece, so its lever arm is half the piece's length.
  load-runs-on:
    instead: {V_CB: R_A - w * x - P, M_CB: R_A * x - w * x**2 / 2 - P * (x - a)}
    hint: The uniform load stops at C. Beyond C it acts as one force, at the middle of AC.
  arm-from-the-support:
    instead: {M_CB: R_A * x - w * a * (x - a / 2) - P * x}
    hint: A lever arm runs from the force to the cut, and the point load is not at A.
  load-shared-equally:
    instead: {R_A: (w * a + P) / 2}
    hint: The loads are not placed symmetrically, so take moments about one support.
examples:
  - given: {L: 8 m, a: 4 m, w: 10 kN/m, P: 30 kN}
    expect: {R_A: 45 kN, V_AC: 45 - 10x, M_AC: 45x - 5x^2, V_CB: -25, M_CB: 25(8 - x), peak: at_C, M_max: 100 kN*m}
  - given: {L: 8 m, a: 6 m, w: 12 kN/m, P: 20 kN}
    expect: {R_A: 50 kN, M_CB: 42(8 - x), peak: inside, M_max: 104.167 kN*m}
  - given: {L: 7.5 m, a: 5 m, w: 8 kN/m, P: 30 kN}
    expect: {R_A: 36.6667 kN, V_AC: 36.6667 - 8x, M_AC: 36.6667x - 4x^2, V_CB: -33.3333, M_CB: 33.3333(7.5 - x),
             peak: inside, M_max: 84.0278 kN*m}
  # An expected formula is in kN and m, whatever the units of the givens.
  - given: {L: 20 ft, a: 10 ft, w: 0.8 kip/ft, P: 15 kip}
    expect: {R_A: 13.5 kip, V_AC: 60.051 - 11.6751x, M_AC: 60.051x - 5.83756x^2, V_CB: -42.2581,
             M_CB: 42.2581(6.096 - x), peak: at_C, M_max: 95 kip*ft}
