id: torsion.torque-capacity
title: Greatest torque on a hollow shaft and the stress at its bore
level: 1
minutes: 7
draw:
  D: {range: [40, 160], step: 5, unit: mm}
  d: {range: [0.45 * D, 0.82 * D], step: 5, unit: mm}
  tau_allow: {range: [40, 120], step: 5, unit: MPa}
valid: d < D
statement: A hollow shaft, {D} outside and {d} inside, is twisted until its greatest shear stress reaches the allowed {tau_allow}.
figure:
  section: {shape: round, diameter: D, bore: d}
steps:
  J: {say: The polar second moment of area, is: pi * (D**4 - d**4) / 32, unit: mm^4}
  T: {say: The allowed stress is reached at the surface, is: tau_allow * J / (D / 2), unit: kN*m}
  tau_min: {say: "Stress is proportional to radius, so it is least at the bore", is: tau_allow * d / D, also: T * d / (2 * J), unit: MPa}
ask:
  T: {prompt: the torque, marks: 3, magnitude: true}
  tau_min: {prompt: the least shear stress in the wall, marks: 2, magnitude: true}
slips:
  cubes: {instead: {T: pi * tau_allow * (D**3 - d**3) / 16}, hint: Subtract second moments of area and not section moduli.}
  bore-ignored: {instead: {J: pi * D**4 / 32}, hint: The shaft is hollow.}
  diameter-as-radius: {instead: {T: T / 2}, hint: The torsion formula uses the radius.}
examples:
  - given: {D: 60 mm, d: 40 mm, tau_allow: 120 MPa}
    expect: {T: 4.0841 kN*m, tau_min: 80 MPa}
