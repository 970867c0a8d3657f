id: axial.level-crossbar
title: Where to hang a load so that a crossbar stays level
level: 2
minutes: 12
draw:
  left: {table: metals}
  other: {table: metals, where: abs(other.E / left.E - 1) > 0.3}
  E_1: left.E
  E_2: other.E
  d_1: {choose: [12, 16, 20], unit: mm}
  d_2: {choose: [12, 16, 20], unit: mm}
  s: {range: [400, 900], step: 50, unit: mm}
  L: {range: [1, 4], step: 0.5, unit: m}
  P: {range: [5, 30], step: 1, unit: kN}
require: [abs(x / s - 0.5) > 0.05, sigma_1 < 0.0008 * E_1]
statement: >
  Two rods, each {L} long, hang {s} apart from a rigid ceiling. Rod 1 is {left.name}, {d_1} in diameter ({E_1=}), and rod 2
  is {other.name}, {d_2} in diameter ({E_2=}). A light rigid crossbar joins their lower ends. A load of {P} hangs from
  it at the point that keeps it level.
figure:
  alt: Two rods hang {s} apart and hold a crossbar, which carries {P} at an unknown distance from rod 1.
  draw:
    - ground: [[5, 3], [-1, 3]]
    - rect: {from: [-0.06, 0], to: [0.06, 3], fill: light}
    - rect: {from: [3.94, 0], to: [4.06, 3], fill: mid}
    - rect: {from: [-0.3, -0.2], to: [4.3, 0], fill: dark}
    - text: {at: [0.1, 2.2], label: Rod 1, side: right}
    - text: {at: [3.9, 2.2], label: Rod 2, side: left}
    - force: {at: [2, -0.2], value: P}
    - dimension: {from: [0, 0.5], to: [2, 0.5], label: $x$, side: "on"}
    - dimension: {from: [0, 3], to: [4, 3], label: "{s}", side: above}
    - dimension: {from: [4.3, 0], to: [4.3, 3], label: "{L}", side: right}
steps:
  A_1: {say: Area of rod 1, is: pi * d_1**2 / 4, unit: mm^2}
  A_2: {say: Area of rod 2, is: pi * d_2**2 / 4, unit: mm^2}
  sigma_1:
    say: A level bar means equal strains, and the two tensions hold the load
    from: [sigma_1 / E_1 = sigma_2 / E_2, sigma_1 * A_1 + sigma_2 * A_2 = P]
    is: P * E_1 / (A_1 * E_1 + A_2 * E_2)
    unit: MPa
  sigma_2: {say: The stresses are in the ratio of the moduli, is: sigma_1 * E_2 / E_1, unit: MPa}
  x: {say: Take moments about rod 1, from: P * x = sigma_2 * A_2 * s, is: sigma_2 * A_2 * s / P, also: s - sigma_1 * A_1 * s / P, unit: mm}
ask:
  sigma_1: {prompt: the stress in rod 1, marks: 3, positive: tension}
  sigma_2: {prompt: the stress in rod 2, positive: tension}
  x: {prompt: the distance of the load from rod 1, marks: 3}
slips:
  from-the-other-rod: {instead: {x: s - x}, hint: Check which rod you measured from.}
  halves: {instead: {sigma_1: P / (2 * A_1), sigma_2: P / (2 * A_2)}, hint: The stiffer rod takes more of the load.}
  ratio-inverted: {instead: {E_1: E_2, E_2: E_1}, hint: The stiffer material has the greater stress.}
examples:
  - given: {s: 50 cm, d_1: 2 cm, d_2: 2 cm, L: 4 m, P: 5000 N, E_1: 1e5 N/mm^2, E_2: 2e5 N/mm^2}
    expect: {sigma_1: 5.3052 MPa, sigma_2: 10.61 MPa, x: 333.33 mm}
