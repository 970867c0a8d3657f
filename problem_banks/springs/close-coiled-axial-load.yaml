id: springs.close-coiled-axial-load
title: Close-coiled spring under an axial load
level: 1
minutes: 12
draw:
  d: {choose: [6, 8, 10, 12], unit: mm}
  D: {range: [7 * d, 13 * d], step: 5, unit: mm}
  n: {range: [8, 20], step: 1}
  W: {range: [150, 700], step: 25, unit: N}
  G: {choose: [79, 80, 82, 84], unit: GPa}
require: [tau < 450 MPa, delta / n < D / 6]
statement: >
  A close-coiled steel spring has {n} active turns of {d} wire, wound to a mean diameter of {D}. It carries an axial pull of
  {W}. Take {G=}, and ignore direct shear and the curvature of the wire.
figure:
  helix: {diameter: D, wire: d, pull: W}
steps:
  tau: {say: The wire is twisted by the load times the coil radius, is: 8 * W * D / (pi * d**3), unit: MPa}
  delta: {say: The twist of the whole wire moves the load, is: 8 * W * D**3 * n / (G * d**4), unit: mm}
  k: {say: Stiffness is load over deflection, is: W / delta, unit: N/mm}
  U: {say: The energy is the work done as the load builds up, is: W * delta / 2, unit: J}
  u: {say: Divide by the volume of the wire, is: U / (pi * d**2 / 4 * pi * D * n), also: tau**2 / (4 * G), unit: kJ/m^3}
ask:
  delta: {prompt: the deflection, marks: 2, magnitude: true}
  k: {prompt: the stiffness}
  tau: {prompt: the greatest shear stress in the wire, marks: 2, magnitude: true}
  U: {prompt: the strain energy stored}
  u: {prompt: the mean strain energy per unit volume of the wire}
slips:
  diameter-as-radius: {instead: {delta: 8 * delta, tau: 2 * tau}, hint: Check whether your formulas take the coil's radius or diameter.}
  half-left-out: {instead: {U: W * delta}, hint: The load builds up from zero.}
  uniform-stress: {instead: {u: tau**2 / (2 * G)}, hint: Only the surface of the wire has the greatest stress.}
examples:
  - given: {d: 10 mm, D: 120 mm, n: 10, W: 200 N, G: 8e4 N/mm^2}
    expect: {delta: 34.56 mm, k: 5.787 N/mm, tau: 61.115 MPa, U: 3.456 J, u: 11.672 kJ/m^3}
