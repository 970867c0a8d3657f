id: strain.rigid-bar-rotation
title: Strain in the wires that hold a pivoted rigid bar
level: 1
minutes: 8
draw:
  a: {range: [0.5, 1.25], step: 0.25, unit: m}
  b: {range: [0.75, 1.5], step: 0.25, unit: m}
  c: {range: [0.5, 1], step: 0.25, unit: m}
  L_B: {range: [0.75, 1.5], step: 0.25, unit: m}
  L_C: {range: [1, 2], step: 0.25, unit: m}
  delta_D: {range: [1, 4], step: 0.25, unit: mm}
  eps_allow: {choose: [0.0015, 0.002, 0.0025]}
require: ["max(eps_B, eps_C) < 0.85 * eps_allow", abs(eps_B / eps_C - 1) > 0.1]
statement: >
  The rigid bar ABCD is pinned at A and held level by vertical wires at B and C, which are {L_B=} and {L_C=} long. AB is
  {a=}, BC is {b=} and CD is {c=}. A load at D moves that end down by {delta_D=}.
figure:
  alt: A level bar pinned at its left end A, hung from wires at B and C, and loaded at its right end D.
  points: {A: [0, 0], B: [a, 0], C: [a + b, 0], D: [a + b + c, 0]}
  size: [320, 160]
  draw:
    - line: {through: [B, [a, L_B]], label: "{L_B}", side: left}
    - line: {through: [C, [a + b, L_C]], label: "{L_C}", side: right}
    - fixed: {at: [a, L_B], side: above}
    - fixed: {at: [a + b, L_C], side: above}
    - link: {through: [A, D], width: 12, pins: [B, C]}
    - pin: {at: A, side: left}
    - force: {at: [a + b + c, 0, 0, 6], value: [1, $P$], push: true}
    - text: {at: [0, 0, 2, 6], label: A, side: above}
    - text: {at: [a, 0, 0, 6], label: B, side: above-right}
    - text: {at: [a + b, 0, 0, 6], label: C, side: above-right}
    - text: {at: [a + b + c, 0, 6, 0], label: D, side: right}
    - dimension:
        through: [[0, 0, 0, -6], [a, 0, 0, -6], [a + b, 0, 0, -6], [a + b + c, 0, 0, -6]]
        labels: ["{a}", "{b}", "{c}"]
steps:
  delta_B:
    say: The bar stays straight and turns only slightly, so each point drops in proportion to its distance from A
    figure:
      alt: The bar before and after it turns about A. The drops at B, C and D are sides of similar triangles.
      size: [280, 60]
      stretch: true
      draw:
        - line: {through: [[0, 0], [a + b + c, 0]], stroke: dashed}
        - line: {through: [[0, 0], [a + b + c, -a - b - c]], stroke: thick}
        - line: {through: [[a, 0], [a, -a]], stroke: thin}
        - line: {through: [[a + b, 0], [a + b, -a - b]], stroke: thin}
        - line: {through: [[a + b + c, 0], [a + b + c, -a - b - c]], stroke: thin}
        - text: {at: [a, 0], label: $\delta_B$, side: above}
        - text: {at: [a + b, 0], label: $\delta_C$, side: above}
        - text: {at: [a + b + c, 0], label: $\delta_D$, side: above}
        - point: {at: [0, 0], label: A, side: left}
    is: delta_D * a / (a + b + c)
    unit: mm
  delta_C: {say: Likewise at C, is: delta_D * (a + b) / (a + b + c), unit: mm}
  eps_B:
    say: "Each wire stretches by the drop of its end, and strain is stretch over original length"
    is: delta_B / L_B
  eps_C: {say: For the wire at C, is: delta_C / L_C, also: eps_B * L_B * (a + b) / (a * L_C)}
  delta_max:
    say: >-
      The strains grow in proportion to the drop, so the wire at {if eps_B > eps_C}B{else}C{end} reaches the limit first
    is: delta_D * eps_allow / max(eps_B, eps_C)
    unit: mm
ask:
  eps_B: {prompt: the strain that this causes in the wire at B, marks: 2, magnitude: true}
  eps_C: {prompt: the strain that it causes in the wire at C, magnitude: true}
  delta_max:
    prompt: "the greatest drop of D, if neither wire's strain may exceed {eps_allow=}"
    marks: 2
    magnitude: true
slips:
  level-drop:
    instead: {delta_B: delta_D, delta_C: delta_D}
    hint: The bar turns about its pin, so points nearer the pin drop less.
  arm-from-b:
    instead: {delta_C: delta_D * b / (a + b + c)}
    hint: Measure every distance from the pin.
  wrong-wire:
    instead: {delta_max: "delta_D * eps_allow / min(eps_B, eps_C)"}
    hint: The wire with the greater strain reaches the limit first.
examples:
  - given: {a: 0.75 m, b: 1 m, c: 0.75 m, L_B: 1 m, L_C: 1.5 m, delta_D: 2 mm, eps_allow: 0.002}
    expect: {eps_B: 0.0006, eps_C: 0.00093333, delta_max: 4.2857 mm}
  - given: {a: 1.25 m, b: 0.75 m, c: 0.75 m, L_B: 0.75 m, L_C: 1.75 m, delta_D: 2.75 mm, eps_allow: 0.0025}
    expect: {eps_B: 0.00166667, eps_C: 0.00114286, delta_max: 4.125 mm}
  - given: {a: 2 ft, b: 4 ft, c: 3 ft, L_B: 3 ft, L_C: 4 ft, delta_D: 0.07 in, eps_allow: 0.0025}
    expect: {eps_B: 0.000432099, eps_C: 0.000972222, delta_max: 0.18 in}
