id: rotating.ring-speed-limit
title: Greatest speed of a thin rim
level: 1
minutes: 8
draw:
  material: {table: metals}
  rho: material.rho
  E: material.E
  D: {range: [400, 2000], step: 50, unit: mm}
  sigma: {range: [40, 140], step: 5, unit: MPa}
statement: >
  A thin {material.name} wheel rim of mean diameter {D} spins about its axis. Its hoop stress must not exceed {sigma}. Ignore
  the spokes, and take a density of {rho} and {E=}.
figure:
  rings: {diameters: [[0.9 * D, null], [D, "{D} mean"]], spin: $\omega$}
steps:
  omega: {say: The hoop stress holds the rim on its circle, from: sigma = rho * omega**2 * (D / 2)**2, is: 2 * sqrt(sigma / rho) / D, unit: rad/s}
  N: {say: A turn is $2\pi$ radians, is: omega, unit: rpm}
  delta_D: {say: The diameter grows with the hoop strain, is: sigma * D / E, unit: mm}
ask:
  N: {prompt: the greatest speed, marks: 3}
  delta_D: {prompt: the increase in diameter at that speed, marks: 2}
slips:
  diameter-as-radius: {instead: {omega: omega / 2}, hint: The speed of the rim is the angular speed times the radius.}
  radians-as-turns: {instead: {N: N * 2 * pi / 60}, hint: Your formula gives radians a second.}
  growth-of-radius: {instead: {delta_D: delta_D / 2}, hint: The growth of the diameter is asked for.}
examples:
  - given: {D: 90 cm, sigma: 140 MPa, rho: 7800 kg/m^3, E: 200 GPa}
    expect: {N: 2843 rpm, delta_D: 0.63 mm}
