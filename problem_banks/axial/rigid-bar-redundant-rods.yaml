id: axial.rigid-bar-redundant-rods
title: Statically indeterminate rigid bar on a pin and two rods
level: 3
minutes: 18
us_edition: true
draw:
  near: {table: metals}
  far: {table: metals}
  E_1: near.E
  E_2: far.E
  A_1: {range: [200, 800], step: 50, unit: mm^2}
  A_2: {range: [200, 800], step: 50, unit: mm^2}
  L_1: {range: [0.75, 1.5], step: 0.25, unit: m}
  L_2: {range: [0.75, 1.5], step: 0.25, unit: m}
  a: {range: [0.75, 1.25], step: 0.25, unit: m}
  b: {range: [a + 0.7 m, a + 1.3 m], step: 0.25, unit: m}
  c: {range: [b + 0.45 m, b + 1 m], step: 0.25, unit: m}
  P: {range: [15, 70], step: 5, unit: kN}
require:
  - sigma_1 < 0.6 * near.strength and 25 MPa < sigma_2 < 0.6 * far.strength
  - min(abs(N_1 / P - 1), abs(N_2 / P - 1)) > 0.03
statement: >
  A light rigid bar ABCD is pinned at A and held level by vertical rods at B and C, which are {a=} and {b=} from A. Rod
  1, at B, is {near.name}, {L_1} long, with {A_1=} and {E_1=}. Rod 2, at C, is {far.name}, {L_2} long, with {A_2=} and
  {E_2=}. The rods are free of stress until a load of {P} is hung at D, {c=} from A.
figure:
  size: [340, 170]
  draw:
    - bar: {at: [a, 0], direction: up, segments: {length: [L_1, null], note: Rod 1}, walls: end, thickness: 8}
    - bar: {at: [b, 0], direction: up, segments: {length: [L_2, null], note: Rod 2}, walls: end, thickness: 8}
    - beam: {length: c, supports: {pin: 0}, loads: {point: P, at: c}, points: {A: 0, B: a, C: b, D: c}}
steps:
  free_body:
    say: >-
      Cut the rods, whose tensions are $N_1$ and $N_2$. Moments about A leave out the pin's reaction $R_A$, and give one
      equation for the two
    figure:
      draw:
        - beam: {length: c, loads: {point: P, at: c}, points: {A: 0, B: a, C: b, D: c}}
        - force: {at: [0, 0], value: [1, $R_A$], angle: 90 deg}
        - force: {at: [a, 0], value: [1, $N_1$], angle: 90 deg}
        - force: {at: [b, 0], value: [1, $N_2$], angle: 90 deg}
    show: N_1 a + N_2 b = Pc
  k_1: {say: The stiffness of rod 1 is the force that stretches it by one unit, is: A_1 * E_1 / L_1, unit: kN/mm}
  k_2: {say: Rod 2 has its own stiffness, is: A_2 * E_2 / L_2, unit: kN/mm}
  N_1:
    say: >-
      Compatibility gives the second equation. The bar stays straight as it turns, so each rod's stretch, $N/k$, is in
      proportion to its distance from A
    figure:
      alt: The bar turns about A and stays straight, so C drops further than B.
      size: [280, 60]
      stretch: true
      draw:
        - line: {through: [[0, 0], [c, 0]], stroke: dashed}
        - line: {through: [[0, 0], [c, -c]], stroke: thick}
        - line: {through: [[a, 0], [a, -a]], stroke: thin, arrow: end}
        - line: {through: [[b, 0], [b, -b]], stroke: thin, arrow: end}
        - text: {at: [a, 0], label: $N_1/k_1$, side: above}
        - text: {at: [b, 0], label: $N_2/k_2$, side: above}
        - point: {at: [0, 0], label: A, side: left}
    from: [N_1 / (k_1 * a) = N_2 / (k_2 * b), N_1 * a + N_2 * b = P * c]
    is: P * c * k_1 * a / (k_1 * a**2 + k_2 * b**2)
    unit: kN
  N_2:
    say: The moment equation now gives the other force
    is: (P * c - N_1 * a) / b
    also: N_1 * k_2 * b / (k_1 * a)
    unit: kN
  sigma_1: {say: Each stress is the rod's force over its area, is: N_1 / A_1, unit: MPa}
  sigma_2: {say: Do the same for rod 2, is: N_2 / A_2, unit: MPa}
  theta:
    say: "The bar turns, in radians, by the stretch of a rod over its distance from the pin"
    is: N_1 / (k_1 * a)
    also: N_2 / (k_2 * b)
    unit: deg
ask:
  N_1: {prompt: the force in rod 1, marks: 4, positive: tension}
  N_2: {prompt: the force in rod 2, positive: tension}
  sigma_1: {prompt: the stress in rod 1, positive: tension}
  sigma_2: {prompt: the stress in rod 2, positive: tension}
  theta: {prompt: the angle through which the bar turns, marks: 2, magnitude: true}
slips:
  equal-stretches:
    instead: {N_1: P * c * k_1 / (k_1 * a + k_2 * b)}
    hint: "The bar turns about the pin, so the further rod stretches more."
  triangle-inverted:
    instead: {N_1: P * c * k_1 / (a * (k_1 + k_2))}
    hint: "Check your similar triangles: stretch grows in proportion to the distance from the pin."
  radians-as-degrees: {instead: {theta: theta * pi / 180}, hint: 'The ratio is in radians. Multiply by $180/\pi$.'}
examples:
  - given: {E_1: 200 GPa, E_2: 100 GPa, A_1: 300 mm^2, A_2: 600 mm^2, L_1: 1 m, L_2: 1.5 m, a: 1 m, b: 2 m, c: 2.75 m,
            P: 40 kN}
    expect: {N_1: 30 kN, N_2: 40 kN, sigma_1: 100 MPa, sigma_2: 66.6667 MPa, theta: 0.0286479 deg}
  - given: {E_1: 200 GPa, E_2: 200 GPa, A_1: 400 mm^2, A_2: 350 mm^2, L_1: 0.75 m, L_2: 1.5 m, a: 1.25 m, b: 2 m,
            c: 2.75 m, P: 55 kN}
    expect: {N_1: 57.0755 kN, N_2: 39.9528 kN, sigma_1: 142.689 MPa, sigma_2: 114.151 MPa, theta: 0.0245264 deg}
  - given: {E_1: 14500 ksi, E_2: 17400 ksi, A_1: 1 in^2, A_2: 1.2 in^2, L_1: 3 ft, L_2: 4 ft, a: 3 ft, b: 6 ft, c: 9 ft,
            P: 12 kip}
    expect: {N_1: 6.76692 kip, N_2: 14.6165 kip, sigma_1: 6.76692 ksi, sigma_2: 12.1805 ksi, theta: 0.026739 deg}
