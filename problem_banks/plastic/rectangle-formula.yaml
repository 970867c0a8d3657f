id: plastic.rectangle-formula
kind: formula
title: Moment in a partly plastic rectangular beam
subtopic: plasticity
level: 2
minutes: 10
symbols:
  sigma_Y: [200, 400, MPa]
  b: [30, 80, mm]
  d: [100, 200, mm]
  c: [10, 45, mm]
working: {y: m}
statement: >-
  A beam of rectangular section, {b} wide and {d} deep, is elastic and perfectly plastic, with a yield stress {sigma_Y}
  in tension or compression. It is bent until only a core that reaches {c} to each side of the neutral axis is elastic.
figure:
  section:
    {shape: rectangle, width: b, depth: d, axes: neutral,
     levels: [{y: d / 2 + c, label: $y = c$}, {y: d / 2 - c, label: $y = -c$}]}
derivation:
  - from: hooke
    say: Plane sections stay plane, so in the core the stress at a height {y} is in proportion to it
    is: sigma(y) = sigma_Y * y / c
  - from: equilibrium
    say: Add up the moments of the strips of the core, on both sides of the axis
    is: M_1 = 2 * integral(sigma * b * y, y, 0, c) = 2 * sigma_Y * b * c**2 / 3
  - from: equilibrium
    say: Every strip outside the core is at the yield stress
    is: M_2 = 2 * integral(sigma_Y * b * y, y, c, d / 2) = sigma_Y * b * (d**2 / 4 - c**2)
  - say: The bending moment is the sum
    is: M = M_1 + M_2 = sigma_Y * b * (d**2 / 4 - c**2 / 3)
  - from: condition
    say: The section is fully plastic when the core has shrunk to nothing
    is: M_p = at(M, c, 0) = sigma_Y * b * d**2 / 4
ask:
  M: {prompt: the bending moment, unit: N*m, magnitude: true}
  M_p: {prompt: the fully plastic moment, unit: N*m, magnitude: true}
