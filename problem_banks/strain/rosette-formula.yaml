id: strain.rosette-formula
kind: formula
title: Strain components from a 60° strain gauge rosette
subtopic: strain-transformation
level: 2
minutes: 9
symbols:
  eps_a: [0.0001, 0.0007]
  eps_b: [0.0001, 0.0006]
  eps_c: [0.0001, 0.0005]
working: {theta: rad}
statement: >
  The three gauges of a rosette lie at 0°, 60° and 120° anticlockwise from $x$, and read {eps_a}, {eps_b} and {eps_c}.
  The strain transformation equation may be assumed.
figure:
  rosette: [{angle: 0, label: $a$}, {angle: 60 deg, label: $b$}, {angle: 120 deg, label: $c$}]
derivation:
  - from: standard
    say: The first gauge reads the strain along $x$, so a gauge at {theta} reads
    is: eps_n(theta) = eps_a * cos(theta)**2 + eps_y * sin(theta)**2 + gamma_xy * sin(theta) * cos(theta)
    marks: 2
  - from: condition
    say: Write this for the other two gauges. The sum and the difference of the equations give
    solve: [eps_n(pi / 3) = eps_b, eps_n(2 * pi / 3) = eps_c]
    gives: [eps_y = (2 * eps_b + 2 * eps_c - eps_a) / 3, gamma_xy = 2 * (eps_b - eps_c) / sqrt(3)]
    marks: 3
ask:
  eps_y: {prompt: the normal strain along $y$, unit: '', positive: tension}
  gamma_xy:
    prompt: the engineering shear strain
    unit: ''
    convention: positive if the angle between $+x$ and $+y$ decreases
agrees_with:
  - template: strain.rosette
    when: phi == 60 deg
    symbols: {eps_a: eps_a, eps_b: eps_b, eps_c: eps_c}
    results: {eps_y: eps_y, gamma_xy: gamma_xy}
