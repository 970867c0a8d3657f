id: axial.hydrostatic-bar
title: Volume change of a bar under fluid pressure
level: 2
minutes: 10
us_edition: true
draw:
  E: {choose: [70, 100, 110, 120, 200, 210], unit: GPa}
  m: {choose: [2.8, 3.2, 3.4, 3.5, 4]}  # At 3 the bulk modulus would equal E.
  d: {range: [20, 60], step: 5, unit: mm}
  L: {range: [0.5, 2], step: 0.25, unit: m}
  p: {range: [20, 150], step: 10, unit: MPa}
valid: m > 2
statement: >
  In a tension test on a metal, the lengthwise strain is {m} times the size of the lateral strain, and {E=}. A solid
  round bar of this metal, of diameter {d} and length {L}, is put under a fluid pressure of {p} over its whole surface.
steps:
  nu: {say: "Poisson's ratio is lateral over lengthwise strain, the inverse of the given ratio $m$", is: 1 / m}
  G:
    say: Pure shear is equal tension and compression on the diagonals, which ties the modulus of rigidity to these
    from: E = 2 * G * (1 + nu)
    is: E / (2 * (1 + nu))
    unit: GPa
  K:
    say: Adding the three strains under equal stresses gives the bulk modulus
    from: E = 3 * K * (1 - 2 * nu)
    is: E / (3 * (1 - 2 * nu))
    also: E * G / (9 * G - 3 * E)
    unit: GPa
  V:
    say: A fluid presses equally in all directions, so only the bar's volume matters and not its shape
    is: pi * d**2 * L / 4
    unit: mm^3
  free_body:
    say: >-
      Every small block of the bar carries the pressure $p$ on all its faces
    figure:
      block: {length: 1, height: 1, depth: 1, x: -p, y: -p, z: -p, axes: []}
  delta_V:
    say: The volumetric strain is the pressure over the bulk modulus
    from: delta_V / V = p / K
    is: p * V / K
    unit: mm^3
    symbol: \Delta V
ask:
  G: {prompt: the modulus of rigidity}
  K: {prompt: the bulk modulus, marks: 2}
  delta_V: {prompt: the decrease in volume, marks: 2, magnitude: true}
slips:
  wrong-modulus:
    instead: {delta_V: p * V / E}
    hint: A change of volume under pressure depends on the bulk modulus, and not on Young's modulus.
  one-direction:
    instead: {delta_V: delta_V / 3}
    hint: The pressure acts in all three directions, and each adds to the volumetric strain.
  diameter-as-radius: {instead: {V: 4 * V}, hint: Check whether you put the radius or the diameter into $\pi r^2$.}
examples:
  - given: {d: 30 mm, L: 1.5 m, m: 4, p: 100 N/mm^2, E: 1e5 N/mm^2}
    expect: {G: 40 GPa, K: 66.667 GPa, delta_V: 1590.4 mm^3}
