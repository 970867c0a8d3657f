id: spans.beam
title: Beam with a point load
level: 2
minutes: 8
draw:
  L: {range: [4, 9], step: 0.5, unit: m}
  a: {range: [1, L / 2 - 0.5 m], step: 0.25, unit: m}
  P: {range: [10, 80], step: 2, unit: kN}
statement: A simply supported beam AB spans {L} and carries a load of {P} at {a} from A.
figure:
  beam: {length: L, supports: [{pin: 0, name: A}, {roller: L, name: B}], loads: [{point: P, at: a}]}
steps:
  R_B: {say: Take moments about A, from: R_B * L = P * a, is: P * a / L, unit: kN}
  R_A: {say: Resolve vertically, is: P - R_B, unit: kN}
  M: {say: The moment is greatest under the load, is: R_A * a, unit: kN*m}
solution_figures:
  beam:
    length: L
    supports: [{pin: 0, name: A}, {roller: L, name: B}]
    loads: [{point: P, at: a}]
    diagrams: [shear, moment]
ask:
  R_B: {prompt: the reaction at B, marks: 2, positive: up}
  M: {prompt: the greatest bending moment, marks: 3, positive: sagging}
