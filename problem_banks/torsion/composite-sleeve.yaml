id: torsion.composite-sleeve
title: Shaft bonded inside a sleeve of another metal
level: 3
minutes: 18
us_edition: true
draw:
  core: {table: steels}
  sleeve: {table: metals, where: sleeve.family == "copper" or sleeve.family == "aluminium"}
  G_core: core.G
  G_sleeve: sleeve.G
  d: {range: [40, 70], step: 5, unit: mm}
  D: {range: [1.25 * d, 1.7 * d], step: 5, unit: mm}
  L: {range: [1, 3], step: 0.5, unit: m}
  T: {range: [2, 10], step: 0.5, unit: kN*m}
valid: d < D
require: [20 MPa < tau_core < 100 MPa, tau_sleeve < 70 MPa]
statement: >
  A composite shaft, {L} long, has a solid {core.name} core of diameter {d} inside {sleeve.name | a} sleeve of outside
  diameter {D}. The two are bonded along their whole length, and together carry a torque of {T}. Take {G_core=} and
  {G_sleeve=}.
figure:
  panels:
    - bar: {segments: {length: L}, twist: T}
    - {rings: {diameters: [d, D], solid: true, fills: [mid, light]}, size: [110, 110]}
steps:
  J_core:
    say: Each part resists twist by its own $GJ$, so find $J$ for the solid core
    is: pi * d**4 / 32
    unit: mm^4
  J_sleeve: {say: The sleeve is a tube whose bore is the core's diameter, is: pi * (D**4 - d**4) / 32, unit: mm^4}
  GJ_core:
    say: Multiply by the core's own modulus for its torsional rigidity
    is: G_core * J_core
    unit: N*m^2
    us: kip*in^2
    symbol: '(GJ)_{\text{core}}'
  GJ_sleeve:
    say: Do the same for the sleeve
    is: G_sleeve * J_sleeve
    unit: N*m^2
    us: kip*in^2
    symbol: '(GJ)_{\text{sleeve}}'
  free_body:
    say: >-
      Cut the shaft. The torques in the core and the sleeve together balance the applied torque $T$
    figure:
      bar:
        segments: {length: 1}
        twist: T
        cuts: [{at: 0.4, torque: '$T_{\text{core}} + T_{\text{sleeve}}$'}]
  theta:
    say: The bond gives both parts the same twist, and their torques add up to the whole
    from: T = GJ_core * theta / L + GJ_sleeve * theta / L
    is: T * L / (GJ_core + GJ_sleeve)
    unit: deg
  T_core:
    say: The core carries the torque that gives it this twist, in radians
    is: GJ_core * theta / L
    unit: N*m
  T_sleeve:
    say: So does the sleeve; as a check, the two torques add up to {T}
    is: GJ_sleeve * theta / L
    also: T - T_core
    unit: N*m
  tau_core:
    say: The torsion formula holds for each part with its own torque, and the core's stress peaks at the bond
    is: T_core * d / (2 * J_core)
    unit: MPa
  tau_sleeve: {say: The sleeve's stress peaks at its outer surface, is: T_sleeve * D / (2 * J_sleeve), unit: MPa}
solution_figures:
  - twisted: {layers: [{diameter: d, stress: tau_core, fill: mid}, {diameter: D, stress: tau_sleeve}]}
    caption: The strain is continuous at the bond, but the stress is not
ask:
  theta: {prompt: the twist over the whole length, marks: 5, magnitude: true}
  T_core: {prompt: the torque in the core, marks: 2, magnitude: true}
  T_sleeve: {prompt: the torque in the sleeve, marks: 1, magnitude: true}
  tau_core: {prompt: the greatest shear stress in the core, magnitude: true}
  tau_sleeve: {prompt: the greatest shear stress in the sleeve, magnitude: true}
slips:
  core-alone:
    instead: {theta: T * L / GJ_core, T_sleeve: 0}
    hint: The sleeve is bonded to the core, so it twists too and carries part of the torque.
  moduli-ignored:
    instead: {T_core: T * J_core / (J_core + J_sleeve), T_sleeve: T - T_core}
    hint: Parts that twist equally share the torque in proportion to $GJ$, and not to $J$ alone.
  solid-sleeve: {instead: {J_sleeve: pi * D**4 / 32}, hint: The sleeve is a tube. Take its bore out of its $J$.}
examples:
  - given: {d: 60 mm, D: 90 mm, L: 2 m, T: 1 kN*m, G_core: 80 GPa, G_sleeve: 42 GPa}
    expect: {theta: 0.35935 deg, T_core: 319.2 N*m, T_sleeve: 680.8 N*m, tau_core: 7.5263 MPa, tau_sleeve: 5.927 MPa}
