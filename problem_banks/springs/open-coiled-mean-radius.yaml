id: springs.open-coiled-mean-radius
title: Coil radius of an open-coiled spring from its extension and rotation
level: 3
minutes: 20
us_edition: true
draw:
  alpha: {range: [20, 32], step: 2, unit: deg}
  d: {choose: [6, 8, 10], unit: mm}
  W: {range: [60, 300], step: 10, unit: N}
  E: {choose: [200, 205, 210], unit: GPa}
  G: {choose: [78, 80], unit: GPa}
  delta: {range: [15, 45], step: 1, unit: mm}
  phi: {range: [delta / (90 * d), delta / (50 * d)], step: 0.002, unit: rad}
require:
  - 4 < n < 25 and delta < l * sin(alpha) / 5 and l * sin(alpha) < 1.2 m
  - abs(n - 8) > 0.5  # Two slips would otherwise give the same radius.
statement: >
  An open-coiled helical spring is to be wound from round steel wire of diameter {d}, sloping at {alpha} to a plane at
  right angles to the axis. With one end held and the other free to turn, an axial pull of {W} must extend it by {delta}
  and turn the loaded end through {phi} about the axis. Take {E=} and {G=}. Allow only for twisting and bending of the
  wire, and ignore the effect of its curvature.
steps:
  movements:
    say: The moment $WR$ both twists and bends a wire of length $l$, which gives two equations in $R$ and $l$
    from:
      - delta = W * R**2 * l * (cos(alpha)**2 / GJ + sin(alpha)**2 / EI)
      - phi = W * R * l * sin(alpha) * cos(alpha) * (1 / GJ - 1 / EI)
  GJ: {say: Twisting is resisted by the torsional rigidity of the wire, is: G * pi * d**4 / 32, unit: N*mm^2}
  EI: {say: Bending is resisted by its flexural rigidity, is: E * pi * d**4 / 64, unit: N*mm^2}
  f:
    say: Write the extension as $WR^2lf/(GJ)$, which gathers what is known into one number
    is: cos(alpha)**2 + (GJ / EI) * sin(alpha)**2
  h: {say: "Write the rotation as $WRlh/(GJ)$ in the same way", is: sin(alpha) * cos(alpha) * (1 - GJ / EI)}
  R:
    say: Dividing one equation by the other removes the unknown length
    from: delta / phi = R * f / h
    is: delta * h / (phi * f)
    unit: mm
  l: {say: "With the radius known, the extension gives the length of wire", is: delta * GJ / (W * R**2 * f), unit: mm}
  n:
    say: 'Each sloping turn uses a length $2\pi R/\cos\alpha$ of it'
    is: l * cos(alpha) / (2 * pi * R)
    also: phi * GJ * cos(alpha) / (2 * pi * W * R**2 * h)
ask:
  R: {prompt: the mean coil radius, marks: 7}
  n: {prompt: "the number of turns, without rounding it", marks: 3}
slips:
  one-turn:
    instead: {R: (delta * GJ * cos(alpha) / (2 * pi * W * f))**(1 / 3)}
    hint: The number of turns is unknown too, so you need the rotation as a second equation.
  rotations-added:
    instead: {h: sin(alpha) * cos(alpha) * (1 + GJ / EI)}
    hint: Twisting and bending turn the end in opposite senses, so their effects subtract.
  diameter-given: {instead: {R: 2 * R, n: right.n}, hint: That is the mean diameter. The radius is asked for.}
examples:
  - given: {alpha: 30 deg, delta: 23 mm, phi: 0.02 rad, W: 35 N, d: 6 mm, E: 2e5 N/mm^2, G: 8e4 N/mm^2}
    expect: {R: 104.83 mm, n: 0.8423}
