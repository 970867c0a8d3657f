id: springs.leaf-number-of-plates
title: Number of plates in a leaf spring
level: 2
minutes: 12
us_edition: true
draw:
  L: {range: [600, 1000], step: 50, unit: mm}
  b: {choose: [50, 60, 65, 75], unit: mm}
  t: {choose: [7, 8, 10], unit: mm}
  W: {range: [4, 12], step: 0.5, unit: kN}
  sigma: {range: [200, 400], step: 25, unit: MPa}
  E: {choose: [200, 210], unit: GPa}
require: [4 <= n <= 15, 0.05 < n - n_exact < 0.95]
statement: >
  A semi-elliptic leaf spring is supported at its ends over a span of {L}, and carries a central load of {W}. Its steel
  plates are {b} wide and {t} thick, and are graduated in length so that all are equally stressed. The bending stress
  must not exceed {sigma}. Take {E=}, and ignore friction between the plates.
figure:
  panels:
    - {leaf: {span: L, load: W, plates: 3}, caption: Not all the plates are drawn}
    - {section: {shape: rectangle, width: b, depth: t}, size: [80, 40], caption: One plate}
steps:
  M: {say: "Each end carries half the load, at half the span from the middle", is: W * L / 4, unit: N*m}
  n_exact:
    say: "The plates slide freely, so each bends about its own axis and resists $\\sigma bt^2/6$"
    from: M = n_exact * sigma * b * t**2 / 6
    is: 6 * M / (sigma * b * t**2)
  n: {say: "Round up, since fewer plates would be overstressed", is: ceil(n_exact)}
  I: {say: "At the middle, the second moments of all these plates add", is: n * b * t**3 / 12, unit: mm^4}
  R:
    say: Graduating the plates keeps $M/I$ the same all along, so the load bends the spring to a circular arc
    is: E * I / M
    unit: m
  delta: {say: The rise of a shallow arc over its chord is the central deflection, is: L**2 / (8 * R), unit: mm}
ask:
  n_exact: {prompt: "the number of plates needed, before rounding to a whole number", marks: 3}
  n: {prompt: the least whole number of plates that will do, tolerance: exact}
  delta: {prompt: the central deflection of the spring with that whole number of plates, marks: 3, magnitude: true}
slips:
  moment-doubled: {instead: {M: 2 * M}, hint: "Each end carries only half the load, at half the span from the middle."}
  rounded-down:
    instead: {n: floor(n_exact)}
    hint: Fewer plates than are needed would be overstressed, so always round up.
  prismatic-beam:
    instead: {delta: 2 * delta / 3}
    hint: That formula is for a uniform beam. Graduated plates have the same curvature all along.
examples:
  - given: {L: 700 mm, b: 50 mm, t: 8 mm, W: 4.5 kN, sigma: 200 MPa, E: 200 GPa}
    expect: {n_exact: 7.3828, n: 8, delta: 14.131 mm}
  - given: {L: 700 mm, b: 50 mm, t: 8 mm, W: 45 kN, sigma: 200 MPa, E: 200 GPa}
    expect: {n_exact: 73.828, n: 74, delta: 15.277 mm}
