id: axial.gap-closes
title: Loaded bar with a gap at a wall
level: 2
minutes: 14
us_edition: true
draw:
  material: {table: metals, where: material.strength >= 200 MPa}
  E: material.E
  d: {choose: [25, 30, 36, 40, 45], unit: mm}
  a: {range: [400, 1000], step: 50, unit: mm}
  b: {range: [300, 800], step: 50, unit: mm}
  P: {range: [0.3 * material.strength * d**2 * pi / 4, 0.7 * material.strength * d**2 * pi / 4], step: 2, unit: kN}
  reach: {choose: [0.35, 0.5, 0.65, 0.45, 0.75], hidden: true}  # An open gap would leave little to work out.
  s: {is: reach * 4 * P * a / (pi * d**2 * E), unit: mm, figures: 2}
require:
  - R_C < pi**3 * E * d**4 / (64 * b**2)  # BC is below its Euler load as a pinned strut.
statement: >
  {material.name | A} bar ABC of diameter {d} is fixed to a wall at A. AB is {a=} long and BC is {b=} long. With no load
  on the bar there is a gap, or clearance, {s=} between the end C and a second wall. An axial load {P=} is then applied
  at B, towards C. Both walls are rigid and the bar does not buckle. Take {E=}.
figure:
  bar:
    segments: [{length: a, diameter: d}, {length: b, diameter: [d, null]}]
    walls: both
    gap: s
    loads: [{at: a, force: P}]
    names: [A, B, C]
steps:
  A: {say: The area of the section, is: pi * d**2 / 4, unit: mm^2}
  delta_0:
    say: >
      First imagine the second wall taken away. AB then carries the whole load and stretches by Hooke's law, while BC
      carries nothing and only moves along. So C would move by
    is: P * a / (A * E)
    unit: mm
  contact:
    say: Compare this free movement with the gap $s$
    options:
      closes:
        label: Yes, the gap closes and the wall pushes on C.
        when: delta_0 > s
        say: As {delta_0} is more than {s}, the gap closes, and the bar is statically indeterminate
      open:
        label: No, the gap stays open.
        say: As {delta_0} is less than {s}, the gap stays open, and statics alone gives the forces
  R_C:
    unit: kN
    cases:
      - when: contact == "closes"
        say: >
          The wall pushes on C with a force $R_C$, which shortens the whole bar. For compatibility it must take back just
          the movement in excess of the gap
        from: delta_0 - R_C * (a + b) / (A * E) = s
        is: (delta_0 - s) * A * E / (a + b)
      - {say: The end C touches nothing and so carries no force, is: 0}
  sigma_AB:
    say: Cut AB. The piece to the right carries $P$ and any push from the wall, so the tension is $P - R_C$
    figure:
      bar:
        segments: [{length: [a / 2, null]}, {length: [b, null]}]
        loads:
          - {at: 0, force: [-1 kN, '$\sigma_{AB} A$']}
          - {at: a / 2, force: [P, $P$]}
          - {at: a / 2 + b, force: [-R_C, $R_C$]}
        names: [Cut, B, C]
    is: (P - R_C) / A
    unit: MPa
  delta_B:
    say: A does not move, so B moves by the stretch of AB
    is: sigma_AB * a / E
    also: [(P - R_C) * a / (A * E), s + R_C * b / (A * E), delta_0 - R_C * a / (A * E)]
    unit: mm
ask:
  delta_0: {prompt: how far C would move if the second wall were not there, marks: 1.5, magnitude: true}
  contact: {prompt: 'Does C reach the second wall?', marks: 0.5}
  R_C: {prompt: 'the force between C and the second wall, which is zero if they do not touch', marks: 3, magnitude: true}
  sigma_AB: {prompt: the stress in AB, marks: 1.5, positive: tension}
  delta_B: {prompt: how far B moves, marks: 1.5, magnitude: true}
slips:
  whole-bar-stretched:
    instead: {delta_0: P * (a + b) / (A * E)}
    hint: With the second wall away, BC carries no force. Only AB stretches.
  gap-ignored:
    when: contact == "closes"
    instead: {R_C: P * a / (a + b)}
    hint: The wall does not hold C still. It only stops C from moving further than the gap.
  push-on-one-length:
    when: contact == "closes"
    instead: {R_C: (delta_0 - s) * A * E / b}
    hint: The wall's push is felt along the whole bar, so it shortens AB as well as BC.
  diameter-as-radius: {instead: {A: pi * d**2}, hint: The size that is given is the diameter.}
examples:
  - given: {d: 20 mm, a: 400 mm, b: 800 mm, P: 50 kN, s: 0.2 mm, E: 200 GPa}
    expect: {delta_0: 0.31831 mm, contact: closes, R_C: 6.19469 kN, sigma_AB: 139.437 MPa, delta_B: 0.278873 mm}
  - given: {d: 20 mm, a: 400 mm, b: 800 mm, P: 50 kN, s: 0.4 mm, E: 200 GPa}
    expect: {contact: open, R_C: 0 kN, sigma_AB: 159.155 MPa, delta_B: 0.31831 mm}
  - given: {E: 100 GPa, d: 20 mm, a: 600 mm, b: 1400 mm, P: 26 kN, s: 0.17 mm}
    expect: {delta_0: 0.496563 mm, contact: closes, R_C: 5.12965 kN, sigma_AB: 66.4324 MPa, delta_B: 0.398594 mm}
  - given: {E: 29700 ksi, d: 1 in, a: 40 in, b: 40 in, P: 40 kip, s: 0.045 in}
    expect: {delta_0: 0.068592 in, contact: closes, R_C: 6.87894 kip, sigma_AB: 42.171 ksi, delta_B: 0.056796 in}
