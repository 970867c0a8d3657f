id: deflection.beam-on-rod
title: Deflection of a beam with one end hung from an elastic rod
level: 2
minutes: 14
apart_from: [deflection.simple-offset-load, deflection.simple-central-load]
us_edition: true
draw:
  E: {choose: [200, 205, 210], unit: GPa}
  L: {range: [3, 6], step: 0.25, unit: m}
  a: {range: [0.35 * L, 0.75 * L], step: 0.25, unit: m}
  h: {range: [0.5 * L, 0.9 * L], step: 0.25, unit: m}
  d: {choose: [10, 12, 16, 20], unit: mm}
  P: {range: [60 MPa * d**2 * L / a, 125 MPa * d**2 * L / a], step: 1, unit: kN}
  length_over_sag: {range: [600, 1200], step: 50, hidden: true}
  I: {is: P * L**2 * length_over_sag / (52 * E), unit: mm^4, figures: 2}
valid: [E > 0 and I > 0, 0 < a < L]
statement: >
  A steel beam AB of length {L=} is pinned at A. End B hangs from a vertical steel rod of length {h=} and diameter {d=}.
  The beam is level until a load {P=} is put on at C, {a=} from A. Take {E=} for both, and {I=} for the beam. Ignore
  their weights. On rigid supports, a load $P$ at $a$ and $b$ from the ends of a span $L$ would go down by
  $Pa^2b^2/(3EIL)$.
figure:
  alt: Beam AB is pinned at A and hangs at B from a rod {h} long. A load {P} acts at C, {a} from A.
  size: [300, 200]
  draw:
    - beam: {length: L, supports: {pin: 0}, points: {A: 0, C: a, B: L}}
    - force: {at: [a, 0, 0, 5], value: P, push: true}
    - line: {through: [[L, 0], [L, h]], stroke: thick, label: "Ø{d}", side: left}
    - fixed: {at: [L, h], side: above}
    - point: {at: [L, 0], mark: ring}
    - dimension: {from: [L, 0], to: [L, h], label: "{h}", side: right}
steps:
  F:
    say: Cut the rod, whose tension is $F$, and take moments about A for the beam
    figure:
      beam:
        length: L
        supports: {pin: 0}
        points: {A: 0, C: a, B: L}
        loads: [{point: P, at: a}, {point: [-1, $F$], at: L}]
        reactions: names
    from: F * L = P * a
    is: P * a / L
    unit: kN
  A: {say: The area of the rod, is: pi * d**2 / 4, unit: mm^2}
  y_B: {say: "B goes down by the rod's extension, which Hooke's law gives", is: F * h / (A * E), unit: mm}
  y_1:
    say: If the beam stayed straight it would turn about A, and by similar triangles C would go down by
    figure:
      alt: The beam turns about A as B drops, and sags further below that sloping line.
      size: [320, 70]
      stretch: true
      draw:
        - line: {through: [[0, 0], [L, 0]], stroke: thin}
        - line: {through: [[0, 0], [L, -1]], stroke: dashed}
        - curve: {x: L * t, y: -t - 4 * t * (1 - t), stroke: thick}
        - line: {through: [[a, 0], [a, -a / L]], arrow: end, stroke: thin, label: $y_1$}
        - line: {through: [[a, -a / L], [a, -a / L - 4 * a * (L - a) / L**2]], arrow: end, stroke: thin, label: $y_2$}
        - line: {through: [[L, 0], [L, -1]], arrow: end, stroke: thin, label: $y_B$, side: right}
        - point: {at: [0, 0], label: A, side: left}
    is: y_B * a / L
    unit: mm
  y_2:
    say: Bending takes C below that line by as much as it would on rigid supports. Here $b = L - a$
    is: P * a**2 * (L - a)**2 / (3 * E * I * L)
    unit: mm
  y_C: {say: Add the two, is: y_1 + y_2, unit: mm}
ask:
  F: {prompt: the force in the rod, positive: tension}
  y_B: {prompt: the deflection of B, marks: 2, positive: down}
  y_C: {prompt: the deflection of C, marks: 4, positive: down}
slips:
  whole-extension:
    instead: {y_1: y_B}
    hint: The beam turns about A, so C gets only a share of the drop at B.
  rod-rigid: {instead: {y_C: y_2}, hint: "The rod stretches, and its drop at B adds to the bending at C."}
  whole-load-on-rod: {instead: {F: P}, hint: The pin at A carries part of the load. Take moments about A.}
examples:
  - given: {E: 200 GPa, I: 5e7 mm^4, L: 4 m, a: 2.5 m, h: 3 m, d: 12 mm, P: 24 kN}
    expect: {F: 15 kN, y_B: 1.98944 mm, y_C: 4.0559 mm}
  - given: {E: 210 GPa, L: 5.75 m, a: 2.75 m, h: 5 m, d: 12 mm, P: 25 kN, I: 4.5e7 mm^4}
    expect: {F: 11.9565 kN, y_B: 2.51712 mm, y_C: 11.6421 mm}
  - given: {E: 30000 ksi, L: 15 ft, a: 6 ft, h: 10 ft, d: 0.8125 in, P: 17 kip, I: 320 in^4}
    expect: {F: 6.8 kip, y_B: 0.0524605 in, y_C: 0.219272 in}
