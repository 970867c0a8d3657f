id: axial.rigid-bar-on-two-rods
title: Rigid beam hanging from two rods
level: 2
minutes: 14
us_edition: true
draw:
  left: {table: metals}
  other: {table: metals}
  E_1: left.E
  E_2: other.E
  d_1: {choose: [12, 16, 20, 25], unit: mm}
  d_2: {choose: [12, 16, 20, 25], unit: mm}
  L_1: {range: [0.75, 1.5], step: 0.25, unit: m}
  L_2: {range: [0.75, 1.5], step: 0.25, unit: m}
  s: {range: [2, 3], step: 0.25, unit: m}
  a: {range: [0.25 * s, 0.75 * s], step: 0.25, unit: m}
  P: {range: [20, 70], step: 5, unit: kN}
require:
  - 4 * N_1 / (pi * d_1**2) < 0.6 * left.strength and 4 * N_2 / (pi * d_2**2) < 0.6 * other.strength
  - abs(delta_2 - delta_1) > 0.25 * max(delta_1, delta_2) and abs(a / s - 0.5) > 0.04
statement: >
  A light rigid beam AB, {s=} long, hangs level from two vertical rods. The rod at A is {left.name}, {L_1=} long and
  {d_1=} in diameter, with {E_1=}. The rod at B is {other.name}, {L_2=} long and {d_2=} in diameter, with {E_2=}. A load
  of {P} is then hung at C, {a=} from A.
figure:
  size: [300, 170]
  draw:
    - bar: {direction: up, segments: {length: [L_1, null], diameter: d_1}, walls: end, thickness: 8}
    - bar: {at: [s, 0], direction: up, segments: {length: [L_2, null], diameter: d_2}, walls: end, thickness: 8}
    - beam: {length: s, loads: {point: P, at: a}, points: {A: 0, C: a, B: s}}
steps:
  N_2:
    say: Cut the rods, whose tensions are $N_1$ at A and $N_2$ at B, and take moments on the beam about A
    figure:
      draw:
        - beam: {length: s, loads: {point: P, at: a}, points: {A: 0, C: a, B: s}}
        - force: {at: [0, 0], value: [1, $N_1$], angle: 90 deg}
        - force: {at: [s, 0], value: [1, $N_2$], angle: 90 deg}
    from: N_2 * s = P * a
    is: P * a / s
    unit: kN
  N_1: {say: Resolve vertically, is: P - N_2, unit: kN}
  delta_1:
    say: "A rod stretches by $NL/(AE)$, where its area $A$ is $\\pi d^2/4$"
    is: 4 * N_1 * L_1 / (pi * d_1**2 * E_1)
    unit: mm
  delta_2: {say: Do the same for the rod at B, is: 4 * N_2 * L_2 / (pi * d_2**2 * E_2), unit: mm}
  theta:
    say: "The beam stays straight, so its small tilt, in radians, is the difference of the drops over its length"
    figure:
      alt: The beam drops by {delta_1} at A and {delta_2} at B, and stays straight.
      size: [280, 60]
      stretch: true
      draw:
        - line: {through: [[0, 0], [s, 0]], stroke: dashed}
        - line: {through: [[0, -delta_1], [s, -delta_2]], stroke: thick}
        - line: {through: [[0, 0], [0, -delta_1]], stroke: thin, label: $\delta_1$, side: left}
        - line: {through: [[a, 0], [a, -delta_C]], stroke: thin, label: $\delta_C$}
        - line: {through: [[s, 0], [s, -delta_2]], stroke: thin, label: $\delta_2$, side: right}
    is: (delta_2 - delta_1) / s
    unit: deg
  delta_C:
    say: C lies on the same straight line
    is: delta_1 + (delta_2 - delta_1) * a / s
    also: delta_1 + theta * a
    unit: mm
ask:
  delta_1: {prompt: the stretch of the rod at A, marks: 3, magnitude: true}
  delta_2: {prompt: the stretch of the rod at B, marks: 1, magnitude: true}
  theta: {prompt: the angle through which the beam tilts, positive: clockwise}
  delta_C: {prompt: the vertical movement of C, marks: 2, positive: down}
slips:
  forces-swapped: {instead: {N_2: P - N_2}, hint: Moments about one rod give the force in the other.}
  halves: {instead: {N_2: P / 2}, hint: The rod nearer the load carries more of it. Take moments.}
  mean-drop: {instead: {delta_C: (delta_1 + delta_2) / 2}, hint: C is not at the middle. Use similar triangles.}
examples:
  - given: {E_1: 200 GPa, E_2: 70 GPa, d_1: 20 mm, d_2: 16 mm, L_1: 1 m, L_2: 1.5 m, s: 2.5 m, a: 0.75 m, P: 50 kN}
    expect: {delta_1: 0.557042 mm, delta_2: 1.59866 mm, theta: 0.023872 deg, delta_C: 0.869526 mm}
  - given: {E_1: 114 GPa, E_2: 205 GPa, d_1: 20 mm, d_2: 25 mm, L_1: 1.5 m, L_2: 1 m, s: 2.75 m, a: 2 m, P: 55 kN}
    expect: {delta_1: 0.628243 mm, delta_2: 0.397499 mm, theta: -0.00480751 deg, delta_C: 0.460429 mm}
  - given: {E_1: 30500 ksi, E_2: 17400 ksi, d_1: 0.8125 in, d_2: 0.8125 in, L_1: 4 ft, L_2: 4 ft, s: 8 ft, a: 2 ft,
            P: 10 kip}
    expect: {delta_1: 0.0227649 in, delta_2: 0.0133013 in, theta: -0.00564816 deg, delta_C: 0.020399 in}
