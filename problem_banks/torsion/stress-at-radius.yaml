id: torsion.stress-at-radius
title: Stress inside a solid shaft and the torque taken by its core
level: 2
minutes: 9
draw:
  D: {range: [50, 100], step: 5, unit: mm}
  T: {range: [1, 12], step: 0.5, unit: kN*m}
  r: {range: [0.33 * D, 0.45 * D], step: 1, unit: mm}
  r_core: {range: [0.18 * D, 0.29 * D], step: 1, unit: mm}
valid: 2 * max(r, r_core) <= D
require: 20 MPa < tau_max < 120 MPa
statement: A solid shaft of diameter {D} carries a torque of {T} and stays elastic.
figure:
  rings: {diameters: [[2 * r_core, null], D], solid: true, mark: r, fills: [mid, light]}
steps:
  J: {say: The polar second moment of area, is: pi * D**4 / 32, unit: mm^4}
  tau_max: {say: The stress at the surface, is: T * D / (2 * J), unit: MPa}
  tau_r: {say: Stress is proportional to radius, is: tau_max * r / (D / 2), unit: MPa}
  T_core: {say: The torque is shared in proportion to the polar second moment, is: T * (2 * r_core / D)**4, unit: kN*m}
ask:
  tau_max: {prompt: the shear stress at the surface, marks: 2, magnitude: true}
  tau_r: {prompt: "the shear stress {r} from the axis", magnitude: true}
  T_core: {prompt: "the torque carried by a central core of radius {r_core}", marks: 2, magnitude: true}
slips:
  shared-by-area: {instead: {T_core: T * (2 * r_core / D)**2}, hint: Outer material has more stress and a longer lever arm.}
  surface-stress-on-core: {instead: {T_core: T * (2 * r_core / D)**3}, hint: The edge of the core is less stressed than the surface.}
  diameter-as-radius: {instead: {tau_r: tau_r / 2}, hint: Compare a radius with a radius.}
examples:
  - given: {D: 60 mm, T: 4 kN*m, r: 20 mm, r_core: 15 mm}
    expect: {tau_max: 94.314 MPa, tau_r: 62.876 MPa, T_core: 0.25 kN*m}
