id: axial.three-bar-redundant
title: Statically indeterminate truss of three bars at one joint
level: 3
minutes: 16
us_edition: true
draw:
  middle: {table: metals}
  outer: {table: steels}
  E_1: middle.E
  E_2: outer.E
  A_1: {range: [300, 900], step: 50, unit: mm^2}
  A_2: {range: [200, 700], step: 50, unit: mm^2}
  h: {range: [1, 3], step: 0.25, unit: m}
  beta: {range: [25, 55], step: 5, unit: deg}
  P: {range: [40, 160], step: 10, unit: kN}
require: [N_1 / A_1 < 0.6 * middle.strength, N_2 / A_2 < 0.6 * outer.strength]
statement: >
  Three bars hang from a rigid ceiling and meet at a pin D. The vertical bar BD is {middle.name}, {h=} long, with {A_1=}
  and {E_1=}. The bars AD and CD are {outer.name}, each at {beta=} to the vertical, with {A_2=} and {E_2=}. All are free
  of stress until a load of {P} is hung from D. Displacements are small.
figure:
  size: [260, 150]
  draw:
    - truss:
        joints: {A: [-h * tan(beta), h], B: [0, h], C: [h * tan(beta), h], D: [0, 0]}
        members: [AD, BD, CD]
        supports: {A: {kind: pin, side: above}, B: {kind: pin, side: above}, C: {kind: pin, side: above}}
        loads: [{at: D, value: P}]
    - angle: {at: D, from: 90 deg - beta, to: 90 deg, label: "{beta}", radius: 56}
    - angle: {at: D, from: 90 deg, to: 90 deg + beta, label: "{beta}", radius: 62}
    - dimension: {from: D, to: C, label: "{h}", side: right}
steps:
  free_body:
    say: >-
      Balance the pin under the tension $N_1$ in BD and, by symmetry, equal tensions $N_2$ in the others. That is one
      equation for two unknowns
    figure:
      body:
        shape: knot
        weight: P
        forces:
          - {value: [1, $N_2$], angle: 90 deg + beta}
          - {value: [1, $N_1$], angle: 90 deg}
          - {value: [1, $N_2$], angle: 90 deg - beta}
    show: N_1 + 2N_2\cos\beta = P
  k_1: {say: The stiffness of BD is the force that stretches it by one unit, is: A_1 * E_1 / h, unit: kN/mm}
  L_2: {say: The sloping bars are longer, is: h / cos(beta), unit: m}
  k_2: {say: Each has a stiffness of, is: A_2 * E_2 / L_2, unit: kN/mm}
  delta:
    say: >-
      When D drops by $\delta$, BD stretches by $\delta$ and each sloping bar by the component along it,
      $\delta\cos\beta$. Put the forces that this causes into the equation of equilibrium
    figure:
      alt: The drop of D is the hypotenuse of a right triangle, whose side along AD is the stretch of that bar.
      size: [150, 140]
      points: {D: [0, 0], moved: [0, -1], along: [cos(beta) * sin(beta), -cos(beta)**2]}
      draw:
        - line: {through: [[-0.7 * sin(beta), 0.7 * cos(beta)], D], stroke: thick}
        - line: {through: [[0, 0.7], D], stroke: thick}
        - line: {through: [D, moved], arrow: end, label: $\delta$, side: left}
        - line: {through: [D, along], arrow: end, label: $\delta\cos\beta$, side: above-right}
        - line: {through: [along, moved], stroke: dashed}
        - angle: {at: D, from: 90 deg, to: 90 deg + beta, label: $\beta$}
        - point: {at: D, mark: ring, side: below-left}
    from: k_1 * delta + 2 * k_2 * delta * cos(beta)**2 = P
    is: P / (k_1 + 2 * k_2 * cos(beta)**2)
    unit: mm
  N_1: {say: The force in BD is its stiffness times its stretch, is: k_1 * delta, unit: kN}
  N_2:
    say: So is that in a sloping bar
    is: k_2 * delta * cos(beta)
    also: [(P - N_1) / (2 * cos(beta)), N_1 * k_2 * cos(beta) / k_1]
    unit: kN
ask:
  delta: {prompt: how far D drops, marks: 5, magnitude: true}
  N_1: {prompt: the force in BD, marks: 1.5, positive: tension}
  N_2: {prompt: the force in each sloping bar, marks: 1.5, positive: tension}
slips:
  equal-stretches:
    instead: {delta: P / (k_1 + 2 * k_2 * cos(beta)), N_2: k_2 * delta}
    hint: A sloping bar stretches by only the component of the drop along it.
  one-sloping-bar: {instead: {delta: P / (k_1 + k_2 * cos(beta)**2)}, hint: Both sloping bars help to hold the load.}
examples:
  - given: {E_1: 100 GPa, E_2: 200 GPa, A_1: 600 mm^2, A_2: 400 mm^2, h: 2 m, beta: 35 deg, P: 100 kN}
    expect: {delta: 1.35185 mm, N_1: 40.5555 kN, N_2: 36.2842 kN}
  - given: {E_1: 114 GPa, E_2: 207 GPa, A_1: 550 mm^2, A_2: 300 mm^2, h: 2.25 m, beta: 55 deg, P: 70 kN}
    expect: {delta: 1.82849 mm, N_1: 50.9539 kN, N_2: 16.6029 kN}
  - given: {E_1: 29700 ksi, E_2: 29000 ksi, A_1: 1 in^2, A_2: 0.9 in^2, h: 5 ft, beta: 45 deg, P: 22 kip}
    expect: {delta: 0.0274112 in, N_1: 13.5685 kip, N_2: 5.96194 kip}
