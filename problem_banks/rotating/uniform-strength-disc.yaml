id: rotating.uniform-strength-disc
title: Thickness of a disc of uniform strength
level: 2
minutes: 9
draw:
  rho: {choose: [7800, 7850], unit: kg/m^3}
  sigma: {range: [90, 220], step: 10, unit: MPa}
  N: {range: [2400, 5000], step: 200, unit: rpm}
  t_0: {range: [20, 60], step: 5, unit: mm}
  r: {range: [300, 550], step: 25, unit: mm}
require: 0.2 < m < 2
statement: >
  A solid steel turbine disc, {t_0} thick on its axis, is profiled so that at {N} its radial and hoop stresses are {sigma}
  everywhere; the blades supply this stress at the rim. Take a density of {rho}.
figure:
  alt: Half of the section of a disc that is {t_0} thick on its axis and thins outward.
  draw:
    - curve: {x: 6 * t, y: exp(-1.2 * t**2)}
    - curve: {x: 6 * t, y: -exp(-1.2 * t**2)}
    - line: [[6, 0.3], [6, -0.3]]
    - line: {through: [[0, -1.6], [0, 1.6]], stroke: centre}
    - dimension: {from: [0, -1], to: [0, 1], label: "{t_0}", side: left}
    - dimension: {from: [4.5, -0.51], to: [4.5, 0.51], label: $t$, side: "on"}
    - dimension: {from: [0, -1], to: [4.5, -0.51], label: "{r}", side: below}
steps:
  omega: {say: A turn is $2\pi$ radians, is: N, unit: rad/s}
  m: {say: Equilibrium at uniform stress makes the thickness fall exponentially. The exponent, is: rho * omega**2 * r**2 / (2 * sigma)}
  t: {say: The thickness at this radius, is: t_0 * exp(-m), unit: mm}
ask:
  t: {prompt: "the thickness at a radius of {r}", marks: 5}
slips:
  two-left-out: {instead: {m: 2 * m}, hint: Integrating the radius gives half its square.}
  sign-reversed: {instead: {m: -m}, hint: The disc must thin towards its rim.}
  turns-as-radians: {instead: {omega: N / (2 * pi)}, hint: Angular speed is in radians a second.}
examples:
  - given: {sigma: 90 N/mm^2, N: 4000 rpm, rho: 7800 kg/m^3, t_0: 20 mm, r: 400 mm}
    expect: {t: 5.9252 mm}
