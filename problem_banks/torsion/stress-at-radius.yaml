id: torsion.stress-at-radius
title: Stress inside a solid shaft and the torque taken by its core
level: 2
minutes: 9
draw:
  D: {range: [50, 100], step: 5, unit: mm}
  T: {range: [1, 12], step: 0.5, unit: kN*m}
  r: {range: [0.33 * D, 0.45 * D], step: 1, unit: mm}
  r_core: {range: [0.18 * D, 0.29 * D], step: 1, unit: mm}
valid: [2 * r <= D, 2 * r_core < D]
require: 20 MPa < tau_max < 120 MPa
statement: >
  A solid steel shaft of diameter {D} carries a torque of {T} and stays elastic. The figure marks a point {r} from the
  axis, and shades a central core of radius {r_core}.
figure:
  rings: {diameters: [D], radii: [r_core], solid: true, mark: r, fills: [mid, light]}
steps:
  free_body:
    say: >-
      Radii stay straight as a round shaft twists, so the stress grows with the radius $r$. Its moments over a cut add
      up to the torque $T$, which gives the torsion formula $\tau = Tr/J$. Here the diameter is $D$
    figure:
      bar:
        segments: {length: 1}
        twist: T
        cuts: [{at: 0.4, torque: $T$}]
  J: {say: Torsion depends on the polar second moment of area of the whole section, is: pi * D**4 / 32, unit: mm^4}
  tau_max:
    say: 'By the torsion formula $T/J = \tau/r$, the stress is greatest at the outer radius'
    is: T * D / (2 * J)
    unit: MPa
  tau_r:
    say: Radii stay straight as the shaft twists, so strain and stress are proportional to radius
    is: 2 * r * tau_max / D
    unit: MPa
  tau_core:
    say: The same proportion gives the stress at the edge of the core
    is: 2 * r_core * tau_max / D
    unit: MPa
  T_core:
    say: Treat the core as a solid shaft of its own, with this stress at its surface
    is: tau_core * pi * r_core**3 / 2
    unit: N*m
solution_figures:
  - twisted:
      layers: [{diameter: 2 * r_core, stress: tau_core, fill: mid}, {diameter: D, stress: tau_max}]
      marks: [{radius: r, label: "{tau_r}"}]
ask:
  tau_max: {prompt: the shear stress at the surface, marks: 2, magnitude: true}
  tau_r: {prompt: the shear stress at the marked point, magnitude: true}
  T_core: {prompt: the torque that the core alone carries, marks: 2, magnitude: true}
slips:
  shared-by-area:
    instead: {T_core: T * (2 * r_core / D)**2}
    hint: Torque is not shared by area. Outer material has more stress and a longer lever arm.
  surface-stress-on-core:
    instead: {tau_core: tau_max}
    hint: The edge of the core is less stressed than the surface of the shaft.
  diameter-as-radius:
    instead: {tau_r: tau_r / 2}
    hint: Compare the point's radius with the shaft's radius, and not with its diameter.
examples:
  - given: {D: 60 mm, T: 4 kN*m, r: 20 mm, r_core: 15 mm}
    expect: {tau_max: 94.314 MPa, tau_r: 62.876 MPa, T_core: 0.25 kN*m}
