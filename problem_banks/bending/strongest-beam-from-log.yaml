id: bending.strongest-beam-from-log
title: Strongest rectangular beam from a round log
level: 2
minutes: 10
draw:
  D: {range: [150, 800], step: 5, unit: mm}
statement: >
  A rectangular beam is to be sawn from a round log of diameter {D}, so as to have the greatest bending strength.
figure:
  alt: A rectangle inside a circle of diameter {D}.
  size: [160, 160]
  draw:
    - circle: {radius: 1, fill: white}
    - rect: {from: [-0.66, -0.75], to: [0.66, 0.75], fill: light}
    - diameter: {value: [2, "Ø{D}"], angle: 48.6 deg}
    - dimension: {from: [-0.66, -0.75], to: [0.66, -0.75], label: $b$}
    - dimension: {from: [-0.66, -0.75], to: [-0.66, 0.75], label: $d$, side: left}
steps:
  b: {say: "The modulus $b(D^2 - b^2)/6$ is greatest where its derivative $(D^2 - 3b^2)/6$ is zero", is: "D / sqrt(3)", unit: mm}
  d: {say: "The corners lie on the circle", is: "sqrt(D**2 - b**2)", unit: mm}
ask:
  b: {prompt: "the width", marks: 4}
  d: {prompt: "the depth", marks: 1}
slips:
  stiffest:
    instead: {b: D / 2}
    hint: Strength depends on the section modulus and not the second moment.
  square:
    instead: {b: D / sqrt(2)}
    hint: The square has the most area but not the most strength.
examples:
  - given: {D: 300 mm}
    expect: {b: 173.21 mm, d: 244.95 mm}
