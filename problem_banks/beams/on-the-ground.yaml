id: beams.on-the-ground
title: Shear force and bending moment in a footing on uniform ground pressure
level: 2
minutes: 13
draw:
  b: {range: [2.5, 6], step: 0.25, unit: m}
  a: {range: [0.15 * b, 0.42 * b], step: 0.1, unit: m}
  L: 2 * a + b
  P: {range: [150, 800], step: 10, unit: kN}
valid: [a > 0 and b > 0, L == 2 * a + b]
require: [70 kN/m < q < 300 kN/m, abs(M_mid / M_B + 1) > 0.06]
statement: >
  A strip footing ABCD carries two columns, at B and C, {b=} apart. Each brings down a load {P=}. The footing reaches
  {a=} beyond each column. The ground pushes up on it with a uniform load $q$ per unit length. Treat the columns as
  point loads, and ignore the footing's weight.
figure:
  beam: &beam
    length: L
    points: {A: 0, B: a, C: a + b, D: L}
    loads: [{point: P, at: a}, {point: P, at: a + b}, {udl: [-1, $q$]}]
steps:
  q: {say: "The ground carries both loads, over the whole length $L = 2a + b$", is: 2 * P / L, unit: kN/m}
  V_1:
    say: Cut just left of B. Only the ground acts on the piece AB, so the shear force on the cut is
    figure: {beam: {<<: *beam, cut: {at: [a, $a$], shear: $V_1$, moment: $M_B$}}}
    is: q * a
    unit: kN
  M_B: {say: Take moments about that cut. The footing sags under the column, is: q * a**2 / 2, unit: kN*m}
  V_2: {say: Just right of B the shear force has dropped by the column's load, is: V_1 - P, unit: kN}
  V_max:
    say: It then rises steadily, through zero at the middle, and the other half is the mirror image reversed
    is: max(abs(V_1), abs(V_2))
    unit: kN
  M_mid:
    say: Cut at the middle, and take moments about the cut. The footing hogs between its columns
    figure: {beam: {<<: *beam, cut: {at: L / 2}}}
    is: q * (L / 2)**2 / 2 - P * b / 2
    unit: kN*m
    also: M_B + V_2 * b / 4
solution_figures:
  layout: column
  panels:
    - size: [300, 110]
      plot:
        {from: 0, to: L, x: {label: From A, unit: m}, y: {label: $V$, unit: kN},
         curves: {is: q * x - P * step(x - a) - P * step(x - a - b), fill: light}}
    - size: [300, 110]
      plot:
        {from: 0, to: L, x: {label: From A, unit: m}, y: {label: $M$, unit: kN*m},
         curves: {is: q * x**2 / 2 - P * mac(x - a) - P * mac(x - a - b), fill: light},
         marks: [{at: [a, M_B], label: "{M_B}"}, {at: [L / 2, M_mid], label: "{M_mid}"},
                 {at: [a + b, M_B], label: "{M_B}"}]}
ask:
  q: {prompt: the ground's load per unit length}
  M_B: {prompt: the bending moment at B, marks: 2, positive: sagging}
  V_max: {prompt: the size of the greatest shear force, marks: 2, magnitude: true}
  M_mid: {prompt: the bending moment midway between the columns, marks: 2, positive: sagging}
slips:
  between-columns-only:
    instead: {q: 2 * P / b}
    hint: The ground pushes on the whole footing, including the ends beyond the columns.
  upside-down:
    instead: {M_B: -M_B, M_mid: -M_mid}
    hint: The distributed load acts upward here, so the signs are the reverse of a beam on two supports.
  column-load-as-shear:
    instead: {V_max: P}
    hint: The column's load is the jump in the shear force, which is shared between its two sides.
examples:
  - given: {b: 4 m, a: 1.2 m, P: 480 kN}
    expect: {q: 150 kN/m, M_B: 108 kN*m, V_max: 300 kN, M_mid: -192 kN*m}
  - given: {b: 2.5 m, a: 0.5 m, L: 3.5 m, P: 440 kN}
    expect: {q: 251.429 kN/m, M_B: 31.4286 kN*m, V_max: 314.286 kN, M_mid: -165 kN*m}
  - given: {b: 9 ft, a: 2 ft, L: 13 ft, P: 118 kip}
    expect: {q: 18.1538 kip/ft, M_B: 36.3077 kip*ft, V_max: 81.6923 kip, M_mid: -147.5 kip*ft}
