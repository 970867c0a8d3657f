id: axial.joint-displacement
title: Displacement of the joint of a two-bar truss
level: 3
minutes: 20
us_edition: true
draw:
  material: {table: steels}
  E: material.E
  a: {range: [1.25, 2.5], step: 0.25, unit: m}
  h: {range: [0.5 * a, 1.2 * a], step: 0.25, unit: m}
  A_1: {range: [300, 700], step: 50, unit: mm^2}
  A_2: {range: [1200, 2400], step: 100, unit: mm^2}
  P: {range: [20, 70], step: 5, unit: kN}
require: [N_1 / A_1 < 0.6 * material.strength, -N_2 / A_2 < 60 MPa, abs(h / a - 1) > 0.05]
statement: >
  A wall bracket has a level strut CB, {a=} long with an area {A_2=}, and a sloping tie AB with an area {A_1=}. The pin
  A is {h=} above the pin C. Both members are {material.name}, with {E=}. A load of {P} hangs from the pin B.
  Displacements are small, and the strut does not buckle.
figure:
  size: [220, 170]
  truss:
    joints: {A: [0, h], B: [a, 0], C: [0, 0]}
    members: [{joins: AB, label: "{A_1}"}, {joins: CB, label: "{A_2}"}]
    supports: {A: {kind: pin, side: left}, C: {kind: pin, side: left}}
    loads: [{at: B, value: P}]
    dimensions: true
steps:
  L_1: {say: The length of the tie, is: sqrt(a**2 + h**2), unit: m}
  beta: {say: Its slope to the horizontal, is: atan(h / a), unit: deg}
  N_1:
    say: >-
      Balance the pin B, with the forces $N_1$ in the tie and $N_2$ in the strut drawn as tensions. Resolve vertically
    figure:
      body:
        shape: knot
        weight: P
        forces: [{value: [1, $N_1$], angle: 180 deg - beta, slope: $\beta$}, {value: [1, $N_2$], angle: 180 deg}]
    is: P / sin(beta)
    unit: kN
  N_2: {say: Resolve horizontally, is: -N_1 * cos(beta), unit: kN}
  delta_1: {say: Hooke's law gives the stretch of the tie, is: N_1 * L_1 / (A_1 * E), unit: mm}
  u:
    say: The strut is level, so its change in length is the movement of B to the right
    is: N_2 * a / (A_2 * E)
    unit: mm
  v:
    say: >-
      Let B also drop by $v$. For small movements, the tie stretches by the sum of the components of $u$ and $v$ along
      it
    figure:
      alt: The movements u, to the right, and v, downward, each have a component along the tie.
      size: [130, 90]
      draw:
        - line: {through: [[-cos(beta), sin(beta)], [0, 0]], stroke: thick}
        - angle: {at: [0, 0], from: 180 deg, to: 180 deg - beta, label: $\beta$, reference: true}
        - force: {at: [0, 0], value: [1, $u$], angle: 0}
        - force: {at: [0, 0], value: [1, $v$]}
        - force: {at: [0, 0], value: [1, $\delta_1$], angle: -beta, length: 60}
    from: delta_1 = u * cos(beta) + v * sin(beta)
    is: (delta_1 - u * cos(beta)) / sin(beta)
    unit: mm
ask:
  delta_1: {prompt: the stretch of the tie, marks: 3, magnitude: true}
  u: {prompt: the horizontal displacement of B, marks: 2, positive: right}
  v: {prompt: the vertical displacement of B, marks: 3, positive: down}
slips:
  stretch-resolved:
    instead: {v: delta_1 * sin(beta)}
    hint: "The stretch is a component of the joint's movement, and not the other way round. The members also swing."
  rigid-strut: {instead: {v: delta_1 / sin(beta)}, hint: The shortening of the strut lets B drop further.}
  strut-stretched: {instead: {N_2: -N_2}, hint: The strut is in compression.}
examples:
  - given: {E: 200 GPa, a: 2 m, h: 1.5 m, A_1: 500 mm^2, A_2: 1600 mm^2, P: 40 kN}
    expect: {delta_1: 1.66667 mm, u: -0.333333 mm, v: 3.22222 mm}
  - given: {E: 200 GPa, a: 1.75 m, h: 2 m, A_1: 550 mm^2, A_2: 2200 mm^2, P: 50 kN}
    expect: {delta_1: 1.60511 mm, u: -0.174006 mm, v: 2.28508 mm}
  - given: {E: 29000 ksi, a: 8 ft, h: 7 ft, A_1: 0.5 in^2, A_2: 3 in^2, P: 7 kip}
    expect: {delta_1: 0.0935172 in, u: -0.00882759 in, v: 0.152103 in}
