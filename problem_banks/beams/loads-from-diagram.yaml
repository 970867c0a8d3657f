id: beams.loads-from-diagram
title: Loads and bending moments from a shear force diagram
level: 2
minutes: 12
draw:
  a: {range: [2, 5], step: 0.5, unit: m}
  b: {range: [1, 3], step: 0.5, unit: m}
  c: {choose: [1, 2, 2.5], unit: m}
  L: a + b + c
  V_A: {range: [16, 70], step: 2, unit: kN}
  V_C: {range: [4, 20], step: 2, unit: kN, signed: true}
  V_B: {is: -((V_A + V_C) * a / 2 + V_C * b) / c, unit: kN, figures: 4}
valid: [V_A > 0, V_A > V_C > V_B, abs((V_A + V_C) * a / 2 + V_C * b + V_B * c) < 0.002 * V_A * a]
require: [V_A - V_C > 10 kN, V_B < -8 kN, 8 kN < P < 100 kN, abs(P / V_A - 1) > 0.04, abs(M_max / M_C - 1) > 0.04]
statement: >
  The figure shows the shear force diagram of a beam that is simply supported at A and B. Shear is positive when the net
  force to the left of a section is upward. It falls in a straight line from {V_A=} at A to {V_C=} at C, stays level to
  D, and is {V_B=} from D to B. The lengths AC, CD and DB are {a=}, {b=} and {c=}. No couples act on the beam.
figure:
  draw:
    - beam: {length: L, supports: {pin: 0, roller: L}, points: {A: 0, C: a, D: a + b, B: L}, note: Loads not shown}
    - diagram:
        title: "Shear\nforce"
        pieces: [{to: a, value: V_A, end_value: V_C}, {to: a + b, value: V_C}, {to: L, value: V_B}]
steps:
  w:
    say: A slice of the beam balances if $dV/dx = -w$. So the steady fall along AC means a uniform downward load
    is: (V_A - V_C) / a
    unit: kN/m
  P:
    say: Where the diagram is level there is no load. The drop at D is a downward point load
    figure:
      beam: &loaded
        length: L
        supports: {pin: 0, roller: L}
        points: {A: 0, C: a, D: a + b, B: L}
        loads: [{udl: [w, $w$], to: a}, {point: [P, $P$], at: a + b}]
    is: V_C - V_B
    unit: kN
  M_C:
    say: Since $dM/dx = V$, the moment changes by the area under the shear diagram. It starts from zero at A
    is: (V_A + V_C) * a / 2
    unit: kN*m
    also: V_A * a - w * a**2 / 2
  M_max:
    cases:
      - when: V_C >= 0
        say: The moment grows for as long as the shear force is positive, which is as far as D
        is: M_C + V_C * b
      - say: The moment grows until the shear force is zero, at $V_A/w$ from A. Take the area of that triangle
        is: V_A**2 / (2 * w)
    unit: kN*m
solution_figures: {beam: {<<: *loaded, dimensions: none, diagrams: moment}}
ask:
  w: {prompt: the intensity of the distributed load on AC, marks: 2, positive: down}
  P: {prompt: the point load at D, positive: down}
  M_C: {prompt: the bending moment at C, marks: 2, positive: sagging}
  M_max: {prompt: the greatest bending moment, marks: 2, positive: sagging}
slips:
  value-for-jump:
    instead: {P: -V_B}
    hint: A point load is the size of the jump in the diagram, not the value on one side of it.
  fall-to-zero:
    instead: {w: V_A / a}
    hint: The intensity is the slope of the diagram, which is the whole change in shear force over the length.
  peak-under-load:
    when: V_C < 0
    instead: {M_max: M_C + V_C * b}
    hint: The moment is greatest where the shear force changes sign, which need not be under the point load.
examples:
  - given: {a: 4 m, b: 2 m, c: 2 m, V_A: 40 kN, V_C: -8 kN, V_B: -24 kN}
    expect: {w: 12 kN/m, P: 16 kN, M_C: 64 kN*m, M_max: 66.6667 kN*m}
  - given: {a: 3 m, b: 1 m, c: 2.5 m, L: 6.5 m, V_A: 70 kN, V_C: 18 kN, V_B: -60 kN}
    expect: {w: 17.3333 kN/m, P: 78 kN, M_C: 132 kN*m, M_max: 150 kN*m}
  - given: {a: 12 ft, b: 4 ft, c: 6.5 ft, L: 22.5 ft, V_A: 7 kip, V_C: 3.5 kip, V_B: -11.85 kip}
    expect: {w: 0.291667 kip/ft, P: 15.35 kip, M_C: 63 kip*ft, M_max: 77 kip*ft}
