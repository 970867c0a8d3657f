id: statics.varignon
title: Locating a resultant by Varignon's theorem
level: 1
minutes: 6
draw:
  F_1: {range: [15, 60], step: 5, unit: kN}
  F_2: {range: [10, 30], step: 5, unit: kN, signed: true}
  F_3: {range: [15, 60], step: 5, unit: kN}
  x_1: {range: [1, 2], step: 0.5, unit: m}
  x_2: {range: [x_1 + 1 m, x_1 + 3 m], step: 0.5, unit: m}
  x_3: {range: [x_2 + 1 m, x_2 + 3 m], step: 0.5, unit: m}
valid: F_1 + F_2 + F_3 != 0
require: ["R > max(F_1, abs(F_2), F_3) / 3", 0.1 * x_3 < x_R < x_3]
statement: >
  A light level bar carries vertical forces of {list}{if F_1 != 0}{abs(F_1)} {if F_1 > 0}downward{else}upward{end} at
  {x_1=}{end}{and} {if F_2 != 0}{abs(F_2)} {if F_2 > 0}downward{else}upward{end} at {x_2=}{end}{and} {if F_3 !=
  0}{abs(F_3)} {if F_3 > 0}downward{else}upward{end} at {x_3=}{end}{end}, each distance being measured from its left end
  O. They are to be replaced by a single force with the same effect.
figure:
  beam:
    length: max(x_1, x_2, x_3)
    loads: [{point: F_1, at: x_1}, {point: F_2, at: x_2}, {point: F_3, at: x_3}]
    points: {O: 0}
    dimensions: left
steps:
  R: {say: "Parallel forces add as numbers, here with downward positive", is: F_1 + F_2 + F_3, unit: kN}
  M_O:
    say: Each moment is a force times its distance from O, and is clockwise if the force is downward
    is: F_1 * x_1 + F_2 * x_2 + F_3 * x_3
    unit: kN*m
  x_R:
    say: By Varignon's theorem the resultant must have the same moment about O as the forces that it replaces
    from: R * x_R = M_O
    is: M_O / R
    unit: m
solution_figures:
  alt: The bar with one force of {abs(R)} acting {if R > 0}downward{else}upward{end} at {x_R} from O.
  caption: The single force with the same effect
  draw:
    - rect: {from: [0, 0, 0, -3], to: ["max(x_1, x_2, x_3)", 0, 0, 3], fill: light}
    - force: {at: [x_R, 0, 0, 3], value: R, push: true}
    - text: {at: [0, 0], label: O, side: left}
    - dimension: {from: [0, 0, 0, -3], to: [x_R, 0, 0, -3], label: "{x_R=}"}
ask:
  R: {prompt: the resultant, positive: down}
  M_O: {prompt: the total moment about O, marks: 2, positive: clockwise}
  x_R: {prompt: the distance from O to the line of the resultant, marks: 2, positive: right}
slips:
  upward-as-downward:
    when: min(F_1, F_2, F_3) < 0
    instead: {F_1: abs(F_1), F_2: abs(F_2), F_3: abs(F_3)}
    hint: An upward force is negative in the sum of forces and in the sum of moments.
  plain-average:
    instead: {x_R: (x_1 + x_2 + x_3) / 3}
    hint: Weight each distance by its force. The resultant lies nearer the larger forces.
examples:
  - given: {F_1: 30 kN, F_2: -10 kN, F_3: 25 kN, x_1: 1 m, x_2: 2.5 m, x_3: 6 m}
    expect: {R: 45 kN, M_O: 155 kN*m, x_R: 3.4444 m}
