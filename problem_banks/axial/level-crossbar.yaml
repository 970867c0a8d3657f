id: axial.level-crossbar
title: Where to hang a load so that a crossbar stays level
level: 2
minutes: 12
us_edition: true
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
require:
  - abs(x / s - 0.5) > 0.05 and sigma_1 < 0.0008 * E_1
  - abs(A_1 * E_2 / (A_2 * E_1) - 1) > 0.05  # Two slips would otherwise give the same stresses.
statement: >
  Two round rods, each {L} long, hang {s} apart from a rigid ceiling. Rod 1 is {left.name}, of diameter {d_1}, and rod 2
  is {other.name}, of diameter {d_2}. A light rigid crossbar joins their lower ends, and a load of {P} hangs from it at
  the point that keeps it level. Take {E_1=} and {E_2=}.
figure:
  alt: Two rods hang {s} apart and hold a crossbar, which carries {P} at an unknown distance from rod 1.
  caption: Not to scale
  draw:
    - ground: [[5, 3], [-1, 3]]
    - rect: {from: [-0.06, 0], to: [0.06, 3], fill: light}
    - rect: {from: [3.94, 0], to: [4.06, 3], fill: mid}
    - rect: {from: [-0.3, -0.2], to: [4.3, 0], fill: dark}
    - text: {at: [0.1, 2.2], label: "Rod 1\nØ{d_1}", side: right}
    - text: {at: [3.9, 2.2], label: "Rod 2\nØ{d_2}", side: left}
    - force: {at: [2, -0.2], value: P}
    - line: {through: [[2, 0], [2, 0.65]], stroke: thin}
    - dimension: {from: [0.06, 0.5], to: [2, 0.5], label: "$x$ = ?", side: "on"}
    - dimension: {from: [0, 3], to: [4, 3], label: "{s}", side: above}
    - dimension: {from: [4.3, 0], to: [4.3, 3], label: "{L}", side: right}
steps:
  A_1:
    say: The rods share the load by area and modulus, so start with the area of rod 1
    is: pi * d_1**2 / 4
    unit: mm^2
  A_2: {say: Find that of rod 2 in the same way, is: pi * d_2**2 / 4, unit: mm^2}
  free_body:
    say: >-
      Cut the rods, which are $s$ apart, and balance the crossbar under the load $P$ and their tensions $P_1$ and $P_2$
    figure:
      alt: The crossbar is pulled up by a rod at each end, and down by {P} at a distance x from rod 1.
      size: [260, 60]
      draw:
        - rect: {from: [0, 0], to: [s, 0.04 * s], fill: dark}
        - force: {at: [0, 0.04 * s], value: [1, $P_1$], angle: 90 deg}
        - force: {at: [s, 0.04 * s], value: [1, $P_2$], angle: 90 deg}
        - force: {at: [x, 0.04 * s], value: P, push: true, length: 70}
        - dimension: {from: [0, 0], to: [x, 0], label: $x$}
  sigma_1:
    say: A level crossbar means equal strains, and the two tensions together hold the load
    from: [sigma_1 / E_1 = sigma_2 / E_2, sigma_1 * A_1 + sigma_2 * A_2 = P]
    is: P * E_1 / (A_1 * E_1 + A_2 * E_2)
    unit: MPa
  sigma_2:
    say: Equal strains put the stresses in the ratio of the moduli
    is: sigma_1 * E_2 / E_1
    also: (P - sigma_1 * A_1) / A_2
    unit: MPa
  P_2: {say: Rod 2 pulls up on the crossbar with its stress times its area, is: sigma_2 * A_2, unit: kN}
  x:
    say: Take moments on the crossbar about rod 1, whose own pull then drops out
    from: P * x = P_2 * s
    is: P_2 * s / P
    also: s - sigma_1 * A_1 * s / P
    unit: mm
ask:
  sigma_1: {prompt: the stress in rod 1, marks: 3, positive: tension}
  sigma_2: {prompt: the stress in rod 2, positive: tension}
  x: {prompt: the distance of the load from rod 1, marks: 3}
slips:
  from-the-other-rod:
    instead: {x: s - x}
    hint: Check which rod you measured from. The load hangs nearer the rod that carries more.
  halves:
    instead: {sigma_1: P / (2 * A_1), sigma_2: P / (2 * A_2)}
    hint: The rods stretch equally, so the stiffer one takes more of the load.
  ratio-inverted:
    instead: {E_1: E_2, E_2: E_1, x: right.x}
    hint: At equal strain, the stiffer material has the greater stress. Check which way up your modular ratio is.
examples:
  - given: {s: 50 cm, d_1: 2 cm, d_2: 2 cm, L: 4 m, P: 5000 N, E_1: 1e5 N/mm^2, E_2: 2e5 N/mm^2}
    expect: {sigma_1: 5.3052 MPa, sigma_2: 10.61 MPa, x: 333.33 mm}
