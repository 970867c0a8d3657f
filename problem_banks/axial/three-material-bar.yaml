id: axial.three-material-bar
title: Three bars side by side sharing a pull
level: 2
minutes: 12
us_edition: true
draw:
  first: {table: metals, where: first.E > 150 GPa}
  second: {table: metals, where: second.family == "copper"}
  third: {table: metals, where: third.E < 90 GPa}
  E_1: first.E
  E_2: second.E
  E_3: third.E
  A_1: {range: [400, 800], step: 50, unit: mm^2}
  A_2: {range: [500, 1000], step: 50, unit: mm^2}
  A_3: {range: [600, 1200], step: 50, unit: mm^2}
  P: {range: [80, 250], step: 10, unit: kN}
let:
  A_mean: (A_1 + A_2 + A_3) / 3
require:
  - sigma_1 < 0.7 * first.strength
  # Two slips would give the same stress in a bar of the mean area.
  - min(abs(A_1 - A_mean), abs(A_2 - A_mean), abs(A_3 - A_mean)) > 0.015 * A_mean
statement: >
  Three bars of equal length lie side by side between rigid end blocks. Bar 1 is {first.name}, with {A_1=} and {E_1=}.
  Bar 2 is {second.name}, with {A_2=} and {E_2=}. Bar 3 is {third.name}, with {A_3=} and {E_3=}. The blocks carry a pull
  of {P}, and are guided so that all three bars stretch equally.
figure:
  alt: Three parallel bars between end blocks, pulled by {P}.
  draw:
    - rect: {from: [0, 2], to: [8, 2.7], fill: light, label: "Bar 1: {first.name}, {A_1}"}
    - rect: {from: [0, 1], to: [8, 1.7], fill: light, label: "Bar 2: {second.name}, {A_2}"}
    - rect: {from: [0, 0], to: [8, 0.7], fill: light, label: "Bar 3: {third.name}, {A_3}"}
    - rect: {from: [-0.4, -0.3], to: [0, 3], fill: dark}
    - rect: {from: [8, -0.3], to: [8.4, 3], fill: dark}
    - force: {at: [-0.4, 1.35], value: P, angle: 180 deg}
    - force: {at: [8.4, 1.35], value: P, angle: 0}
steps:
  free_body:
    say: >-
      Cut the bars and balance an end block, under the pull $P$ and the forces $P_1$, $P_2$ and $P_3$ in the bars
    figure:
      alt: An end block is pulled by the load, and the other way by the three bars.
      size: [60, 90]
      draw:
        - rect: {from: [0, 0], to: [0.3, 2], fill: dark}
        - force: {at: [0, 1.85], value: [1, $P_1$], angle: 180 deg}
        - force: {at: [0, 1], value: [1, $P_2$], angle: 180 deg}
        - force: {at: [0, 0.15], value: [1, $P_3$], angle: 180 deg}
        - force: {at: [0.3, 1], value: P, angle: 0}
  epsilon:
    say: The bars have the same strain, and their forces add up to the pull
    from: P = E_1 * epsilon * A_1 + E_2 * epsilon * A_2 + E_3 * epsilon * A_3
    is: P / (A_1 * E_1 + A_2 * E_2 + A_3 * E_3)
  sigma_1: {say: Hooke's law turns the common strain into the stress in bar 1, is: E_1 * epsilon, unit: MPa}
  sigma_2: {say: Equal strains put the stresses in the ratio of the moduli, is: sigma_1 * E_2 / E_1, unit: MPa}
  sigma_3: {say: The same holds for bar 3, is: sigma_1 * E_3 / E_1, also: sigma_2 * E_3 / E_2, unit: MPa}
  P_1: {say: Each bar carries its own stress times its own area, is: sigma_1 * A_1, unit: kN}
  P_2: {say: Do the same for bar 2, is: sigma_2 * A_2, unit: kN}
  P_3:
    say: Do the same for bar 3; as a check, the three loads add up to {P}
    is: sigma_3 * A_3
    also: P - P_1 - P_2
    unit: kN
ask:
  sigma_1: {prompt: the stress in bar 1, marks: 3.5, positive: tension}
  sigma_2: {prompt: the stress in bar 2, positive: tension}
  sigma_3: {prompt: the stress in bar 3, positive: tension}
  P_1: {prompt: the load in bar 1, marks: 0.5, positive: tension}
  P_2: {prompt: the load in bar 2, marks: 0.5, positive: tension}
  P_3: {prompt: the load in bar 3, marks: 0.5, positive: tension}
slips:
  by-area-alone: {instead: {E_2: E_1, E_3: E_1}, hint: Each bar's share depends on its modulus as well as its area.}
  thirds:
    instead: {sigma_1: P / (3 * A_1), sigma_2: P / (3 * A_2), sigma_3: P / (3 * A_3)}
    hint: The bars stretch equally but do not carry equal loads.
examples:
  - given: {P: 250 kN, A_1: 500 mm^2, A_2: 750 mm^2, A_3: 1000 mm^2, E_1: 1.3e5 N/mm^2, E_2: 1e5 N/mm^2,
            E_3: 0.8e5 N/mm^2}
    expect: {sigma_1: 147.73 MPa, sigma_2: 113.64 MPa, sigma_3: 90.909 MPa, P_1: 73.864 kN, P_2: 85.227 kN,
             P_3: 90.909 kN}
