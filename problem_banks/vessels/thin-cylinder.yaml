id: vessels.thin-cylinder
title: Stresses and growth of a thin cylinder under internal pressure
level: 2
minutes: 15
draw:
  material: {table: steels}
  E: material.E
  nu: material.nu
  d: {range: [600, 1500], step: 100, unit: mm}
  t: {choose: [8, 10, 12, 15, 20], unit: mm}
  L: {range: [2 * d, 4 * d], step: 0.25, unit: m}
  p: {range: [1, 3.6], step: 0.2, unit: MPa, us: psi}
require: sigma_h < 170 MPa
statement: >
  A seamless {material.name} cylinder with closed ends has a bore of {d}, a wall {t} thick and a length of {L}. It holds a
  gauge pressure of {p}. Use thin-wall theory with the bore as the diameter, and ignore end effects. Take {E=} and {nu=}.
figure:
  vessel: {diameter: d, length: L, wall: t, pressure: p, element: [$\sigma_h$, $\sigma_l$]}
steps:
  sigma_h: {say: Balance half of the shell cut lengthwise, is: p * d / (2 * t), unit: MPa}
  sigma_l: {say: The thrust on an end gives half the hoop stress, is: sigma_h / 2, unit: MPa}
  tau: {say: These are principal stresses. The in-plane shear is half their difference, is: (sigma_h - sigma_l) / 2, unit: MPa}
  delta_d: {say: The diameter grows with the hoop strain, is: (sigma_h - nu * sigma_l) * d / E, unit: mm}
  delta_L: {say: The length grows with the longitudinal strain, is: (sigma_l - nu * sigma_h) * L / E, unit: mm}
  V: {say: The enclosed volume, is: pi * d**2 * L / 4, unit: cm^3}
  delta_V: {say: The hoop strain counts twice in the volumetric strain, is: (2 * delta_d / d + delta_L / L) * V, unit: cm^3}
ask:
  sigma_h: {prompt: the hoop stress, positive: tension}
  sigma_l: {prompt: the longitudinal stress, positive: tension}
  tau: {prompt: the greatest shear stress in the plane of the wall, magnitude: true}
  delta_d: {prompt: the increase in diameter, marks: 2}
  delta_L: {prompt: the increase in length, marks: 2}
  delta_V: {prompt: the increase in the enclosed volume, marks: 3}
slips:
  swapped: {instead: {sigma_h: right.sigma_l, sigma_l: right.sigma_h}, hint: The hoop stress is the greater of the two.}
  no-poisson: {instead: {nu: 0}, hint: Each stress also causes strain at right angles to itself.}
  wrong-strain-doubled: {instead: {delta_V: (delta_d / d + 2 * delta_L / L) * V}, hint: The volume goes as the square of the diameter.}
examples:
  - given: {d: 1000 mm, t: 12 mm, L: 3 m, p: 1.8 MPa, E: 200 GPa, nu: 0.3}
    expect: {sigma_h: 75 MPa, sigma_l: 37.5 MPa, tau: 18.75 MPa, delta_d: 0.31875 mm, delta_L: 0.225 mm, delta_V: 1678.8 cm^3}
