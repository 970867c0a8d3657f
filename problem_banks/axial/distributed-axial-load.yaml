id: axial.distributed-axial-load
title: Friction pile under a distributed axial load
level: 2
minutes: 14
us_edition: true
draw:
  k: {choose: [0, 1]}  # The friction varies as the depth to this power.
  d: {range: [300, 600], step: 50, unit: mm}
  L: {range: [8, 20], step: 1, unit: m}
  P: {range: [400, 1600], step: 50, unit: kN}
  E: {choose: [25, 28, 30, 32], unit: GPa}
  z: {range: [0.25 * L, 0.75 * L], step: 0.5, unit: m}
valid: [z <= L, k == 0 or k == 1]
require: [P / A < 10 MPa, P / (pi * d * L) < 80 kPa, abs(z / L - 0.5) > 0.04]
statement: >
  A concrete pile of diameter {d} is sunk for its whole length of {L}, and carries {P} on its head. Skin friction takes
  all of this load, and none reaches the tip. The friction per unit length
  {if k == 0}is the same at every depth{else}grows linearly with depth, from zero at the surface{end}. Take
  {E=}, and ignore the pile's weight.
figure:
  alt: A pile {L} long, loaded by {P} on its head, is held up by friction along its sides.
  size: [150, 180]
  draw:
    - ground: [[-2, 0], [-0.3, 0]]
    - ground: [[0.3, 0], [2, 0]]
    - rect: {from: [-0.3, -6], to: [0.3, 0], fill: light}
    - force: {at: [0, 0], value: P, push: true}
    - repeat:
        count: 5
        draw:
          - force: {at: [-0.55, -1.4 - 1.12 * i], value: 1, angle: 90 deg, length: 22 if k == 0 else 12 + 4 * i}
          - force: {at: [0.55, -1.4 - 1.12 * i], value: 1, angle: 90 deg, length: 22 if k == 0 else 12 + 4 * i}
    - dimension: {from: [2, 0], to: [0.3, -6], label: "{L}", side: right}
steps:
  q:
    cases:
      - when: k == 0
        say: The friction per unit length, $q$, adds up to the load over the whole length
        from: q * L = P
        is: P / L
      - say: The friction per unit length grows to $q$ at the tip, and the area of this triangle equals the load
        from: q * L / 2 = P
        is: 2 * P / L
    unit: kN/m
  N:
    say: >-
      Cut the pile at the depth $z$. The thrust $N$ there is the load less the friction $F$ above the cut.
      {if k == 0}That is $qz${else}The friction per unit length has reached $qz/L$, so $F$ is the area of a triangle of
      that base and of height $z${end}
    figure:
      alt: The top of the pile carries the load, the friction F and the thrust N on the cut.
      size: [60, 70]
      draw:
        - rect: {from: [-0.3, -2.5], to: [0.3, 0], fill: light}
        - force: {at: [0, 0], value: P, push: true}
        - force: {at: [0.7, -2], value: [1, $F$], angle: 90 deg}
        - force: {at: [0, -2.5], value: [1, $N$], angle: 90 deg, push: true}
        - dimension: {from: [-0.3, 0], to: [-0.3, -2.5], label: $z$, side: left}
    is: P - q * z if k == 0 else P - q * z**2 / (2 * L)
    unit: kN
  A: {say: The area of the section, is: pi * d**2 / 4, unit: mm^2}
  delta:
    cases:
      - when: k == 0
        say: A slice $dz$ shortens by $N\,dz/(AE)$. Add up the slices
        show: '\delta = \int_0^L \frac{P}{AE}\left(1 - \frac{z}{L}\right)dz'
        is: P * L / (2 * A * E)
      - say: A slice $dz$ shortens by $N\,dz/(AE)$. Add up the slices
        show: '\delta = \int_0^L \frac{P}{AE}\left(1 - \frac{z^2}{L^2}\right)dz'
        is: 2 * P * L / (3 * A * E)
    unit: mm
ask:
  q: {prompt: "the friction per unit length{if k != 0} just above the tip{end}", magnitude: true}
  N: {prompt: "the compressive force in the pile at a depth {z=}", marks: 2, magnitude: true}
  delta: {prompt: the shortening of the pile, marks: 3, magnitude: true}
slips:
  whole-load: {instead: {delta: P * L / (A * E)}, hint: The force falls with depth. Integrate along the pile.}
  friction-as-force: {instead: {N: P - N}, hint: That is the friction above the cut. The pile carries what is left.}
  taken-as-uniform:
    when: k == 1
    instead: {q: P / L, N: P * (1 - z / L), delta: P * L / (2 * A * E)}
    hint: "The friction grows with depth, so its total is the area of a triangle."
examples:
  - given: {k: 0, d: 400 mm, L: 12 m, P: 900 kN, E: 30 GPa, z: 4 m}
    expect: {q: 75 kN/m, N: 600 kN, delta: 1.43239 mm}
  - given: {k: 1, d: 400 mm, L: 12 m, P: 900 kN, E: 30 GPa, z: 4 m}
    expect: {q: 150 kN/m, N: 800 kN, delta: 1.90986 mm}
  - given: {k: 1, d: 600 mm, L: 14 m, P: 1600 kN, E: 25 GPa, z: 5 m}
    expect: {q: 228.571 kN/m, N: 1395.92 kN, delta: 2.11263 mm}
  - given: {k: 1, d: 20 in, L: 60 ft, P: 330 kip, E: 4000 ksi, z: 40 ft}
    expect: {q: 11 kip/ft, N: 183.333 kip, delta: 0.126051 in}
