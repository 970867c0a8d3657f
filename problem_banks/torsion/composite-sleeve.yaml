id: torsion.composite-sleeve
title: Shaft bonded inside a sleeve of another metal
level: 3
minutes: 18
draw:
  core: {table: steels}
  sleeve: {table: metals, where: sleeve.G < 50 GPa}
  G_core: core.G
  G_sleeve: sleeve.G
  d: {range: [40, 70], step: 5, unit: mm}
  D: {range: [1.25 * d, 1.7 * d], step: 5, unit: mm}
  L: {range: [1, 3], step: 0.5, unit: m}
  T: {range: [1, 6], step: 0.5, unit: kN*m}
valid: d < D
require: tau_core < 100 MPa and tau_sleeve < 70 MPa
statement: >
  A solid {core.name} shaft of diameter {d} ({G_core=}) is bonded over its whole length of {L} inside {sleeve.name | a} sleeve
  of outside diameter {D} ({G_sleeve=}). The assembly carries a torque of {T}.
figure:
  panels:
    - bar: {segments: {length: L}, twist: T}
    - {rings: {diameters: [d, D], solid: true, fills: [hatch, light]}, size: [110, 110]}
steps:
  J_core: {say: The polar second moment of the core, is: pi * d**4 / 32, unit: mm^4}
  J_sleeve: {say: The polar second moment of the sleeve, is: pi * (D**4 - d**4) / 32, unit: mm^4}
  theta: {say: "The two twist as one, so their rigidities add", is: T * L / (G_core * J_core + G_sleeve * J_sleeve), unit: deg}
  T_core: {say: The torque that gives the core this twist, is: G_core * J_core * theta / L, unit: N*m}
  T_sleeve: {say: The torque in the sleeve, is: G_sleeve * J_sleeve * theta / L, also: T - T_core, unit: N*m}
  tau_core: {say: The stress at the surface of the core, is: T_core * d / (2 * J_core), unit: MPa}
  tau_sleeve: {say: The stress at the outside of the sleeve, is: T_sleeve * D / (2 * J_sleeve), unit: MPa}
ask:
  theta: {prompt: the twist over the whole length, marks: 4, magnitude: true}
  T_core: {prompt: the torque in the core, marks: 2, magnitude: true}
  T_sleeve: {prompt: the torque in the sleeve, marks: 2, magnitude: true}
  tau_core: {prompt: the greatest shear stress in the core, magnitude: true}
  tau_sleeve: {prompt: the greatest shear stress in the sleeve, magnitude: true}
slips:
  core-alone: {instead: {theta: T * L / (G_core * J_core)}, hint: The sleeve carries part of the torque.}
  moduli-ignored: {instead: {G_sleeve: G_core}, hint: Each part's share depends on its modulus too.}
  solid-sleeve: {instead: {J_sleeve: pi * D**4 / 32}, hint: Take the bore out of the sleeve.}
examples:
  - given: {d: 60 mm, D: 90 mm, L: 2 m, T: 1 kN*m, G_core: 80 GPa, G_sleeve: 42 GPa}
    expect: {theta: 0.35935 deg, T_core: 319.2 N*m, T_sleeve: 680.8 N*m, tau_core: 7.5263 MPa, tau_sleeve: 5.927 MPa}
