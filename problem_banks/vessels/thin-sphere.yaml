id: vessels.thin-sphere
title: Stress and growth of a thin sphere under internal pressure
level: 1
minutes: 10
draw:
  material: {table: steels}
  E: material.E
  nu: material.nu
  d: {range: [800, 2000], step: 100, unit: mm}
  t: {choose: [8, 10, 12, 15], unit: mm}
  p: {range: [1, 4], step: 0.25, unit: MPa, us: psi}
require: sigma < 170 MPa
statement: >
  A seamless {material.name} sphere has an internal diameter of {d} and a wall {t} thick, and holds a gauge pressure of {p}.
  Use thin-wall theory with the internal diameter. Take {E=} and {nu=}.
figure:
  rings: {diameters: [d, [1.1 * d, null]], inside: p, wall: "{t}"}
steps:
  sigma: {say: Balance half of the sphere, is: p * d / (4 * t), unit: MPa}
  delta_d: {say: The same stress acts in both directions in the wall, is: sigma * (1 - nu) * d / E, unit: mm}
  eps_v: {say: The volume goes as the cube of the diameter, is: 3 * delta_d / d}
  delta_V: {say: Multiply by the volume, is: eps_v * pi * d**3 / 6, unit: cm^3}
ask:
  sigma: {prompt: the stress in the wall, marks: 2, positive: tension}
  delta_d: {prompt: the increase in diameter, marks: 2}
  eps_v: {prompt: the volumetric strain of the enclosed space, marks: 2}
  delta_V: {prompt: the increase in the enclosed volume}
slips:
  cylinder-formula: {instead: {sigma: 2 * sigma}, hint: That is the hoop stress of a cylinder.}
  no-poisson: {instead: {nu: 0}, hint: Each stress also causes strain at right angles to itself.}
  three-dropped: {instead: {eps_v: delta_d / d}, hint: The sphere grows in all three directions.}
examples:
  - given: {d: 1200 mm, t: 10 mm, p: 2.5 MPa, E: 200 GPa, nu: 0.3}
    expect: {sigma: 75 MPa, delta_d: 0.315 mm, eps_v: 0.0007875, delta_V: 712.51 cm^3}
