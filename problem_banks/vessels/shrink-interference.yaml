id: vessels.shrink-interference
title: Contact pressure and heating for a hub shrunk on a shaft (interference fit)
level: 3
minutes: 16
us_edition: true
draw:
  material: {table: steels}
  E: material.E
  alpha: material.alpha
  d: {range: [60, 200], step: 10, unit: mm}
  D: {range: [1.5 * d, 2.4 * d], step: 10, unit: mm}
  delta: {range: [0.0004 * d, 0.001 * d], step: 0.005, unit: mm}
  c: {range: [0.03, 0.1], step: 0.01, unit: mm}
valid: d < D
require: sigma_h + p < 0.75 * material.strength
statement: >
  A steel hub of outside diameter {D=} is shrunk on to a solid shaft of the same steel, of diameter {d=}. Before
  fitting, the shaft's diameter exceeds the hub's bore by {delta=}. Both stay elastic and have no axial stress. Take
  {E=} and {alpha=}.
figure:
  size: [160, 160]
  rings: {diameters: [d, D], solid: true, notes: [Shaft, Hub]}
steps:
  k:
    say: >
      Part the two. A contact pressure $p$ squeezes the shaft, whose radial and hoop stresses are both $-p$. By Lamé's
      equations it gives the hub a radial stress $-p$ and a hoop stress $kp$ at its bore, where
    figure:
      panels:
        - {caption: Hub, size: [120, 120], rings: {diameters: [[d, null], [D, null]], inside: [1, $p$]}}
        - {caption: Shaft, size: [60, 60], rings: {diameters: [[d, null]], outside: [1, $p$]}}
    is: (D**2 + d**2) / (D**2 - d**2)
  p:
    say: >-
      The growth of the bore and the shrinkage of the shaft together take up the interference. Poisson's ratio cancels
    show: '\delta = \frac{d}{E}(kp + \nu p) + \frac{d}{E}(p - \nu p)'
    is: E * delta / (d * (k + 1))
    unit: MPa
  sigma_h: {say: The hub's hoop stress is greatest at its bore, is: k * p, also: E * delta / d - p, unit: MPa}
  dT:
    say: To slide on, the bore must grow freely by the interference and the clearance $c$
    from: alpha * dT * d = delta + c
    is: (delta + c) / (alpha * d)
    unit: K
ask:
  p: {prompt: the contact pressure, marks: 3, magnitude: true}
  sigma_h: {prompt: the greatest hoop stress in the hub, positive: tension}
  dT:
    prompt: "the rise in the hub's temperature that lets it slide on with a clearance {c=} on the diameter"
    marks: 2
slips:
  radial-interference:
    instead: {p: 2 * p}
    hint: The interference given is on the diameter, so divide it by the diameter for a strain.
  shaft-left-out:
    instead: {p: E * delta / (d * k)}
    hint: The shaft shrinks under the pressure too, and takes up part of the interference.
  no-clearance:
    instead: {dT: delta / (alpha * d)}
    hint: The bore must grow by the clearance as well as by the interference.
examples:
  - given: {E: 200 GPa, alpha: 12e-6 1/K, d: 100 mm, D: 200 mm, delta: 0.08 mm, c: 0.05 mm}
    expect: {p: 60 MPa, sigma_h: 100 MPa, dT: 108.33 K}
  - given: {E: 205 GPa, alpha: 1.2e-5 1/K, d: 100 mm, D: 220 mm, delta: 0.1 mm, c: 0.03 mm}
    expect: {p: 81.3223 MPa, sigma_h: 123.678 MPa, dT: 108.333 K}
  - given: {E: 29000 ksi, alpha: 6.67e-6 1/degF, d: 3 in, D: 4.5 in, delta: 0.0022 in, c: 0.0015 in}
    expect: {p: 5.90741 ksi, sigma_h: 15.3593 ksi, dT: 184.908 delta_degF}
