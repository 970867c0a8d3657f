id: axial.lever-and-rod
title: Pedal lever held by one elastic rod
level: 1
minutes: 10
us_edition: true
draw:
  material: {table: metals}
  E: material.E
  d: {choose: [5, 6, 8, 10], unit: mm}
  L: {range: [300, 600], step: 50, unit: mm}
  a: {range: [125, 225], step: 25, unit: mm}
  b: {range: [500, 900], step: 50, unit: mm}
  P: {range: [300, 900], step: 50, unit: N}
valid: a < b
require: 20 MPa < sigma < 0.6 * material.strength
statement: >
  A light rigid lever ABC is pinned at A. It is held level by a vertical {material.name} rod at B, {a=} from A. The rod
  is {L=} long and {d} in diameter. A force of {P} then presses down on the pedal C, {b=} from A. Take {E=}.
figure:
  size: [320, 170]
  draw:
    - bar: {at: [a, 0], direction: up, segments: {length: [L, null], diameter: d}, walls: end, thickness: 8}
    - beam: {length: b, supports: {pin: 0}, loads: {point: P, at: b}, points: {A: 0, B: a, C: b}}
steps:
  N:
    say: Cut the rod, whose tension is $N$, and take moments on the lever about the pin, to leave out its reaction $R_A$
    figure:
      draw:
        - beam: {length: b, loads: {point: P, at: b}, points: {A: 0, B: a, C: b}}
        - force: {at: [0, 0], value: [1, $R_A$], push: true}
        - force: {at: [a, 0], value: [1, $N$], angle: 90 deg}
    from: N * a = P * b
    is: P * b / a
    unit: N
  sigma: {say: "The stress is the tension over the area, $\\pi d^2/4$", is: 4 * N / (pi * d**2), unit: MPa}
  delta: {say: Hooke's law gives the stretch of the rod, is: sigma * L / E, unit: mm}
  delta_C:
    say: "The lever stays straight, so each point drops in proportion to its distance from the pin"
    figure:
      alt: The lever turns about A and stays straight, so the pedal drops further than B.
      size: [280, 80]
      stretch: true
      draw:
        - line: {through: [[0, 0], [b, 0]], stroke: dashed}
        - line: {through: [[0, 0], [b, -b]], stroke: thick}
        - line: {through: [[a, 0], [a, -a]], stroke: thin, arrow: end}
        - line: {through: [[b, 0], [b, -b]], stroke: thin, arrow: end}
        - text: {at: [a, 0], label: $\delta$, side: above}
        - text: {at: [b, 0], label: $\delta_C$, side: above}
        - point: {at: [0, 0], label: A, side: left}
    from: delta_C / b = delta / a
    is: delta * b / a
    unit: mm
ask:
  sigma: {prompt: the tensile stress in the rod, marks: 3, magnitude: true}
  delta: {prompt: the stretch of the rod, magnitude: true}
  delta_C: {prompt: how far the pedal moves, marks: 2, magnitude: true}
slips:
  no-leverage: {instead: {N: P}, hint: The pin carries force too. Take moments about it.}
  arm-from-rod: {instead: {N: P * (b - a) / a}, hint: Measure both lever arms from the pin.}
  travel-inverted: {instead: {delta_C: delta * a / b}, hint: "The pedal is further from the pin, so it moves more."}
examples:
  - given: {E: 200 GPa, d: 6 mm, L: 400 mm, a: 150 mm, b: 700 mm, P: 600 N}
    expect: {sigma: 99.0297 MPa, delta: 0.198059 mm, delta_C: 0.924278 mm}
  - given: {E: 100 GPa, d: 10 mm, L: 400 mm, a: 175 mm, b: 900 mm, P: 550 N}
    expect: {sigma: 36.0145 MPa, delta: 0.144058 mm, delta_C: 0.74087 mm}
  - given: {E: 10200 ksi, d: 0.3125 in, L: 14 in, a: 6 in, b: 34 in, P: 170 lb}
    expect: {sigma: 12.5599 ksi, delta: 0.0172391 in, delta_C: 0.0976882 in}
