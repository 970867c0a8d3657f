id: springs.open-coiled-mean-radius
title: Coil radius of an open-coiled spring from its extension and rotation
level: 3
minutes: 20
draw:
  alpha: {range: [20, 32], step: 2, unit: deg}
  d: {choose: [6, 8, 10], unit: mm}
  W: {range: [60, 300], step: 10, unit: N}
  E: {choose: [200, 205, 210], unit: GPa}
  G: {choose: [78, 80], unit: GPa}
  delta: {range: [15, 45], step: 1, unit: mm}
  phi: {range: [delta / (90 * d), delta / (50 * d)], step: 0.002, unit: rad}
require: 4 < n < 25
statement: >
  An open-coiled spring is to be wound from {d} wire at a helix angle of {alpha} to the plane square to its axis. With one end
  held, an axial pull of {W} must extend it by {delta} and turn the loaded end through {phi} about the axis. Take {E=} and {G=}.
steps:
  GJ: {say: The torsional rigidity of the wire, is: G * pi * d**4 / 32, unit: N*m^2}
  EI: {say: Its flexural rigidity, is: E * pi * d**4 / 64, unit: N*m^2}
  f: {say: "For a wire of length $l$ the extension is $WR^2lf/GJ$, where", is: cos(alpha)**2 + sin(alpha)**2 * GJ / EI}
  h: {say: "The rotation is $WRlh/GJ$, where", is: sin(alpha) * cos(alpha) * (1 - GJ / EI)}
  R: {say: Dividing one by the other removes the length, is: delta * h / (phi * f), unit: mm}
  n: {say: Put $l = 2\pi Rn/\cos\alpha$ into the extension, is: delta * GJ * cos(alpha) / (2 * pi * W * R**3 * f)}
ask:
  R: {prompt: the mean coil radius, marks: 7}
  n: {prompt: "the number of turns, without rounding it", marks: 3}
slips:
  one-turn: {instead: {R: (delta * GJ * cos(alpha) / (2 * pi * W * f))**(1 / 3)}, hint: The number of turns is unknown too. Use the rotation.}
  rotations-added: {instead: {h: sin(alpha) * cos(alpha) * (1 + GJ / EI)}, hint: Twisting and bending turn the end in opposite senses.}
  diameter-given: {instead: {R: 2 * R}, hint: The radius is asked for.}
examples:
  - given: {alpha: 30 deg, delta: 23 mm, phi: 0.02 rad, W: 35 N, d: 6 mm, E: 2e5 N/mm^2, G: 8e4 N/mm^2}
    expect: {R: 104.83 mm, n: 0.8423}
