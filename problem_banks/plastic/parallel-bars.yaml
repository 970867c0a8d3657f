id: plastic.parallel-bars
title: First yield, limit load and residual stress in elastic-plastic bars in parallel
level: 3
minutes: 18
us_edition: true
draw:
  material: {table: steels}
  E: material.E
  sigma_Y: material.strength
  A_1: {range: [100, 400], step: 25, unit: mm^2}
  A_2: {range: [100, 400], step: 25, unit: mm^2}
  L_1: {range: [0.6, 1.5], step: 0.1, unit: m}
  L_2: {range: [1.3 * L_1, 2 * L_1], step: 0.1, unit: m}
valid: 0 < L_1 < L_2 <= 2 * L_1
statement: >
  A light, rigid crossbar hangs level from three vertical {material.name} rods, which are free of stress. The middle rod
  has area {A_1=} and length {L_1=}. The two outer rods are equally far from it, and each has area {A_2=} and length
  {L_2=}. The steel is elastic and perfectly plastic, with {E=} and a yield stress {sigma_Y=} in tension or compression.
  A load $P$ under the middle rod is slowly raised until all three rods just yield, and is then taken off. No rod
  buckles.
figure:
  alt: A crossbar hangs from a middle rod {L_1} long and two outer rods {L_2} long, and carries a central load P.
  size: [230, 170]
  draw:
    - line: {through: [[0, 0], [0, L_1]], stroke: thick, label: "{A_1}"}
    - line: {through: [[-0.65 * L_2, 0], [-0.65 * L_2, L_2]], stroke: thick, label: "{A_2}", side: right}
    - line: {through: [[0.65 * L_2, 0], [0.65 * L_2, L_2]], stroke: thick}
    - fixed: {at: [0, L_1], side: above}
    - fixed: {at: [-0.65 * L_2, L_2], side: above}
    - fixed: {at: [0.65 * L_2, L_2], side: above}
    - rect: {from: [-0.65 * L_2, 0, -10, -12], to: [0.65 * L_2, 0, 10, 0], fill: mid}
    - force: {at: [0, 0, 0, -12], value: [1, $P$]}
    - dimension: {from: [-0.65 * L_2, 0], to: [-0.65 * L_2, L_2], label: "{L_2}", side: left}
    - dimension: {from: [0.65 * L_2, 0], to: [0, L_1], label: "{L_1}", side: right}
steps:
  sigma_2:
    say: >
      All three rods stretch equally, so while they are elastic $\sigma L$ is the same in each. The short one yields
      first, and the stress in the outer ones is then
    is: sigma_Y * L_1 / L_2
    unit: MPa
  P_Y:
    say: Cut the rods. Their forces hold up the load
    figure:
      alt: The crossbar cut free, with the three rod forces upward and the load downward.
      size: [180, 20]
      draw:
        - rect: {from: [-1, 0, -10, -12], to: [1, 0, 10, 0], fill: mid}
        - force: {at: [-1, 0], value: [1, $\sigma_2 A_2$], angle: 90 deg}
        - force: {at: [0, 0], value: [1, $\sigma_1 A_1$], angle: 90 deg}
        - force: {at: [1, 0], value: [1, $\sigma_2 A_2$], angle: 90 deg}
        - force: {at: [0, 0, 0, -12], value: [1, $P$]}
    is: sigma_Y * A_1 + 2 * sigma_2 * A_2
    unit: kN
  P_L:
    say: The middle rod now stretches at constant stress, until the outer rods yield too. That is the limit load
    is: sigma_Y * (A_1 + 2 * A_2)
    unit: kN
  delta_L:
    say: The outer rods are only just yielding, so Hooke's law gives the drop
    is: sigma_Y * L_2 / E
    unit: mm
  sigma_r:
    say: >
      Unloading is elastic in all three rods. Taking off $P_Y$ would lower the middle rod's stress by $\sigma_Y$, so
      taking off $P_L$ lowers it in proportion, and leaves it in compression
    figure:
      size: [220, 120]
      plot:
        x: {label: Drop, unit: mm}
        y: {label: $P$, unit: kN}
        curves:
          - through: [[0, 0], [sigma_Y * L_1 / E, P_Y], [delta_L, P_L]]
          - {through: [[delta_L, P_L], [delta_L - sigma_Y * L_1 / E * P_L / P_Y, 0]], stroke: dashed, label: Unloading}
        marks: [{at: [sigma_Y * L_1 / E, P_Y], label: $P_Y$}, {at: [delta_L, P_L], label: $P_L$}]
    is: sigma_Y - sigma_Y * P_L / P_Y
    unit: MPa
ask:
  P_Y: {prompt: the load at which a rod first yields, marks: 3}
  P_L: {prompt: "the limit load, at which all three yield", marks: 2}
  delta_L: {prompt: how far the crossbar has dropped when the limit load is first reached}
  sigma_r: {prompt: the residual stress in the middle rod after unloading, marks: 3, positive: tension}
slips:
  one-outer-rod:
    instead: {P_Y: sigma_Y * A_1 + sigma_2 * A_2, P_L: sigma_Y * (A_1 + A_2)}
    hint: There are two outer rods, and both carry load.
  short-rod-for-drop:
    instead: {delta_L: sigma_Y * L_1 / E}
    hint: The middle rod has flowed, so Hooke's law no longer gives its stretch. Use the rods that yield last.
  residual-sign:
    instead: {sigma_r: -sigma_r}
    hint: The rod that flowed is left too long, so the others squeeze it.
examples:
  - given: {E: 200 GPa, sigma_Y: 250 MPa, A_1: 300 mm^2, A_2: 200 mm^2, L_1: 1 m, L_2: 1.6 m}
    expect: {P_Y: 137.5 kN, P_L: 175 kN, delta_L: 2 mm, sigma_r: -68.1818 MPa}
  - given: {E: 200 GPa, sigma_Y: 300 MPa, A_1: 300 mm^2, A_2: 225 mm^2, L_1: 0.9 m, L_2: 1.2 m}
    expect: {P_Y: 191.25 kN, P_L: 225 kN, delta_L: 1.8 mm, sigma_r: -52.9412 MPa}
  - given: {E: 29000 ksi, sigma_Y: 43.5 ksi, A_1: 0.5 in^2, A_2: 0.4 in^2, L_1: 2.25 ft, L_2: 4.25 ft}
    expect: {P_Y: 40.1735 kip, P_L: 56.55 kip, delta_L: 0.0765 in, sigma_r: -17.7325 ksi}
